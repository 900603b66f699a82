package org.galahad4j.precondition.psls;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.Ordering;
import org.galahad4j.linear.sls.SlsControl;

/** The options of {@link Psls}. */
public final class PslsControl extends Control {
    @Setting(
            keyword = "preconditioner-used",
            meaning = "Negative for none, 0 automatic, 1 diagonal, 2 band, 3 reordered band, 4 Schnabel-Eskow,"
                    + " 5 Gill-Murray-Ponceleon-Saunders, 6 Lin-More, 7 Scott-Tuma.")
    public Preconditioner preconditioner = Preconditioner.AUTOMATIC;

    @Setting(
            keyword = "semi-bandwidth-for-band-preconditioner",
            meaning = "How far from the diagonal preconditioners 2 and 3 keep entries; negative means 0.")
    public int semiBandwidth = 5;

    @Setting(keyword = "scaling-used", meaning = "Reserved by GALAHAD.")
    int scaling;

    @Setting(keyword = "ordering-used", meaning = "Reserved by GALAHAD.")
    int ordering;

    @Setting(
            keyword = "maximum-schur-complement",
            meaning = "The most rows that are removed by an update and not by a new factorization; at least 1.")
    public int maxCol = 100;

    @Setting(
            keyword = "number-of-lin-more-vectors",
            meaning = "The most fill in a column of preconditioner 6; negative means 0.")
    public int icfsVectors = 10;

    @Setting(keyword = "mi28-l-fill-size", meaning = "The most fill in a column of preconditioner 7; negative means 0.")
    public int mi28Lsize = 10;

    @Setting(
            keyword = "mi28-r-entry-size",
            meaning = "The most intermediate entries in a column while preconditioner 7 is formed; negative means 0.")
    public int mi28Rsize = 10;

    @Setting(keyword = "minimum-diagonal", meaning = "The least entry of the diagonal preconditioner.")
    public double minDiagonal = 1e-5;

    @Setting(
            keyword = "new-structure",
            meaning = "Whether a matrix may come with a new pattern. An unchanged one is never analysed again.")
    public boolean newStructure = true;

    @Setting(keyword = "get-semi-bandwidth", meaning = "Report the semi-bandwidth of A.")
    public boolean getSemiBandwidth = true;

    @Setting(keyword = "get-norm-of-residual", meaning = "Report the residual each time that P is applied.")
    public boolean getNormResidual;

    @Setting(keyword = "space-critical", meaning = "Give back the room that an incomplete factor did not need.")
    public boolean spaceCritical;

    @Setting(keyword = "deallocate-error-fatal", meaning = "Freeing memory cannot fail here.")
    boolean deallocateErrorFatal;

    @Setting(keyword = "symmetric-linear-equation-solver", meaning = "The solver of preconditioner 5.")
    public LinearSolver symmetricLinearSolver = LinearSolver.SSIDS;

    @Setting(
            keyword = "definite-linear-equation-solver",
            meaning = "The solver of preconditioner 4 when A needs no change.")
    public LinearSolver definiteLinearSolver = LinearSolver.SSIDS;

    @Setting(meaning = "The options of those solvers. PSLS chooses their pivot control.")
    public final SlsControl slsControl = nested("PSLS", new SlsControl());

    @Setting(meaning = "Further options of preconditioner 7.")
    public final Mi28Control mi28Control = new Mi28Control();

    /** The defaults. */
    public PslsControl() {
        slsControl.ordering = Ordering.SOLVER_DEFAULT;
    }
}
