package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.nonlinear.QuadraticControl;
import org.galahad4j.nonlinear.QuadraticInform;
import org.galahad4j.nonlinear.arc.ArcControl;
import org.galahad4j.nonlinear.arc.ArcInform;
import org.galahad4j.nonlinear.cat.CatControl;
import org.galahad4j.nonlinear.loop.Method;
import org.galahad4j.nonlinear.tru.TruControl;
import org.galahad4j.nonlinear.tru.TrustRegionControl;
import org.galahad4j.nonlinear.tru.TrustRegionInform;

/** All that tells ARC, TRU and CAT apart: the kind of subproblem, and the step rule. */
record Variant(Subproblems subproblems, Method method) {
    static Variant of(Workspace workspace, SecondDerivatives known, QuadraticControl control, QuadraticInform inform) {
        Subproblems subproblems = control instanceof TrustRegionControl region
                ? new TrustRegionSubproblems(region, (TrustRegionInform) inform)
                : new CubicSubproblems((ArcControl) control, (ArcInform) inform);
        QuadraticModel model = new QuadraticModel(workspace, known, subproblems, control, inform);
        WideningRule rule =
                switch (control) {
                    case ArcControl arc -> new WeightRule(arc, model);
                    case TruControl tru -> new RadiusRule(tru, model);
                    case CatControl cat -> new ConsistentRule(cat, model);
                    default -> throw new InvalidInputException("the control is not that of ARC, TRU or CAT");
                };
        return new Variant(
                subproblems,
                new Method(model, control.advancedStart > 0 ? new AdvancedStart(rule, control.advancedStart) : rule));
    }
}
