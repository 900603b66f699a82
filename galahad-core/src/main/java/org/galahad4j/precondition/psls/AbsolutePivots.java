package org.galahad4j.precondition.psls;

import org.galahad4j.kernel.Vectors;
import org.galahad4j.linear.sls.BlockDiagonal;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.Part;
import org.galahad4j.linear.sls.PivotControl;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.precondition.support.TriangularFactor;

/** P = L |D| L' from A = L D L', after Gill, Murray, Ponceleón and Saunders (SIAM J. Matrix Anal. Appl. 13, 1992). */
final class AbsolutePivots implements Method {
    /** A zero pivot becomes this share of the largest, which leaves half the digits to the others. */
    private static final double ZERO_PIVOT_SHARE = 0x1p-26;

    private final SymmetricMatrix a;
    private final PslsInform inform;
    private final SlsFactors factors;
    private final double[] inverseDiagonal;
    private final double[] inverseCouplings;
    private final double[] work;
    private int[] partners = new int[0];

    AbsolutePivots(SymmetricMatrix a, PslsControl control, PslsInform inform) {
        this.a = a;
        this.inform = inform;
        LinearSolver wanted = control.symmetricLinearSolver;
        factors = new SlsFactors(a, wanted.isDefiniteOnly() ? LinearSolver.SSIDS : wanted, control.slsControl, inform);
        inverseDiagonal = new double[a.order()];
        inverseCouplings = new double[a.order()];
        work = new double[a.order()];
    }

    @Override
    public void factorize() {
        factors.factorize(PivotControl.THRESHOLD);
        BlockDiagonal d = factors.pivots();
        partners = d.partners();
        double largest = Math.max(Vectors.maxNorm(d.diagonal()), Vectors.maxNorm(d.couplings()));
        double forZero = largest > 0 ? ZERO_PIVOT_SHARE * largest : 1;
        for (int i = 0; i < partners.length; i++) {
            if (partners[i] == i) {
                inform.neg1 += d.diagonal()[i] > 0 ? 0 : 1;
                inverseDiagonal[i] = inverseSize(d.diagonal()[i], forZero);
                inverseCouplings[i] = 0;
            } else if (partners[i] > i) {
                invertBlock(d, i, partners[i], forZero);
            }
        }
        inform.perturbed = inform.neg1 + inform.neg2 > 0;
    }

    /** A Jacobi rotation with the tangent t diagonalises the block. */
    private void invertBlock(BlockDiagonal d, int i, int j, double forZero) {
        double coupling = d.couplings()[i];
        double cotangent = (d.diagonal()[j] / 2 - d.diagonal()[i] / 2) / coupling;
        double t = coupling == 0 ? 0 : 1 / (cotangent + Math.copySign(Math.hypot(1, cotangent), cotangent));
        double first = d.diagonal()[i] - t * coupling;
        double second = d.diagonal()[j] + t * coupling;
        inform.neg2 += (first > 0 ? 0 : 1) + (second > 0 ? 0 : 1);
        double firstInverse = inverseSize(first, forZero) / (1 + t * t);
        double secondInverse = inverseSize(second, forZero) / (1 + t * t);
        inverseDiagonal[i] = firstInverse + t * t * secondInverse;
        inverseDiagonal[j] = t * t * firstInverse + secondInverse;
        inverseCouplings[i] = t * (secondInverse - firstInverse);
        inverseCouplings[j] = inverseCouplings[i];
    }

    private static double inverseSize(double eigenvalue, double forZero) {
        return 1 / (eigenvalue == 0 ? forZero : Math.abs(eigenvalue));
    }

    @Override
    public void solve(double[] x) {
        TriangularFactor.requireFiniteSolution(x);
        Vectors.copy(x, work);
        factors.solve(Part.L, work);
        for (int i = 0; i < x.length; i++) {
            x[i] = inverseDiagonal[i] * work[i] + inverseCouplings[i] * work[partners[i]];
        }
        TriangularFactor.requireFiniteSolution(x);
        factors.solve(Part.U, x);
    }

    /** P is A inv(P) A, since |D| is D inv(|D|) D. This leaves out the small terms that stand for zero pivots. */
    @Override
    public void multiply(double[] x) {
        multiplyByA(x);
        if (inform.perturbed) {
            solve(x);
            multiplyByA(x);
        }
    }

    private void multiplyByA(double[] x) {
        a.multiply(x, work);
        Vectors.copy(work, x);
    }
}
