package org.galahad4j.precondition.psls;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Output;
import org.galahad4j.foundation.Setting;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.precondition.support.DropRule;
import org.galahad4j.precondition.support.Scales;
import org.galahad4j.precondition.support.ShiftRule;

/** The options of {@link Preconditioner#SCOTT_TUMA}, under their names in HSL_MI28. Sizes are after scaling. */
public final class Mi28Control extends Control {
    @Setting(meaning = "The shift of the diagonal to try first.")
    public double alpha;

    @Setting(
            meaning = "The order: 1 or 6 reverse Cuthill-McKee, 2 minimum degree, 4 ascending degree, 5 nested"
                    + " dissection; otherwise the given one.")
    public int iorder = 6;

    @Setting(meaning = "The scaling: none if not positive, 4 by the diagonal, otherwise by the norms of the rows.")
    public int iscale = 1;

    @Setting(meaning = "The least shift after a breakdown; the default if not positive.")
    public double lowalpha = 1e-3;

    @Setting(meaning = "How many times that shift is reduced when it has worked.")
    public int maxshift = 3;

    @Setting(meaning = "Also update with the products of intermediate entries, where they make no fill.")
    public boolean rrt;

    @Setting(meaning = "Multiplies the shift after a breakdown; the default unless above 1.")
    public double shiftFactor = 2;

    @Setting(meaning = "Divides the shift when it is reduced; the default unless above 1.")
    public double shiftFactor2 = 4;

    @Setting(meaning = "A pivot of at most this size is a breakdown.")
    public double small = 1e-20;

    @Setting(meaning = "Smaller entries are left out of the factor.")
    public double tau1 = 1e-3;

    @Setting(meaning = "Smaller entries are not even intermediate.")
    public double tau2 = 1e-4;

    @Setting(meaning = "PSLS checks the matrix itself.")
    boolean check = true;

    @Setting(meaning = "PSLS prints on its own units.")
    int unitError = Output.TERMINAL;

    @Setting(meaning = "PSLS prints on its own units.")
    int unitWarning = Output.TERMINAL;

    /** The defaults. */
    public Mi28Control() {}

    DropRule dropRule(int fill, int intermediate) {
        return new DropRule(
                Math.max(0, fill),
                Math.max(0, intermediate),
                Math.abs(Require.finite("tau1", tau1)),
                Math.abs(Require.finite("tau2", tau2)),
                rrt,
                Require.finite("small", small));
    }

    ShiftRule shiftRule() {
        Mi28Control usual = new Mi28Control();
        return new ShiftRule(
                Math.max(0, Require.finite("alpha", alpha)),
                Require.finite("lowalpha", lowalpha) > 0 ? lowalpha : usual.lowalpha,
                Require.finite("shift_factor", shiftFactor) > 1 ? shiftFactor : usual.shiftFactor,
                Require.finite("shift_factor2", shiftFactor2) > 1 ? shiftFactor2 : usual.shiftFactor2,
                maxshift);
    }

    double[] scales(SymmetricMatrix a) {
        if (iscale <= 0) {
            return Scales.none(a);
        }
        return iscale == 4 ? Scales.byDiagonal(a) : Scales.byNorms(a);
    }
}
