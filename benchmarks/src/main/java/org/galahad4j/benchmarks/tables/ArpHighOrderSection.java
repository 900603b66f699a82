package org.galahad4j.benchmarks.tables;

import java.util.List;
import org.galahad4j.methods.regularisation.Arp;
import org.galahad4j.methods.regularisation.ArpControl;

/** The proved bounds of ARp. */
final class ArpHighOrderSection implements Section {
    @Override
    public void write(Sheet sheet) {
        sheet.text(CosineRun.DESCRIPTION + " The Lipschitz constant is 1 / (p − 1)!.");
        CosineRun.table(sheet);
        for (int p = 1; p <= 3; p++) {
            Arp arp = Arp.initialize();
            ArpControl control = arp.control();
            control.order = p;
            CosineRun run = new CosineRun(arp);
            arp.solve(CosineRun.PROBLEM, List.of(CosineRun.THIRD), CosineRun.start());

            double lipschitz = p == 3 ? 0.5 : 1;
            double exponent = (p + 1.0) / p;
            double weight = control.weightIncrease * lipschitz * exponent / (1 - control.etaVerySuccessful);
            double steps = (p + 1)
                    / (control.etaSuccessful * control.minimumWeight)
                    * CosineRun.DROP
                    * Math.pow((lipschitz + control.theta + weight) / CosineRun.EPSILON, exponent);
            String method = "p = " + p;
            run.write(sheet, method, arp, weight);
            CosineRun.atMost(sheet, method, "largest weight", run.largestWeight, weight);
            CosineRun.atMost(sheet, method, "accepted steps", run.accepted, steps);
            CosineRun.atMost(sheet, method, "gradients", arp.information().gEval, run.accepted + 1);
        }
    }
}
