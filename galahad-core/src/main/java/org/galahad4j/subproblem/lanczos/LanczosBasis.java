package org.galahad4j.subproblem.lanczos;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.subproblem.iterative.Request;
import org.jspecify.annotations.Nullable;

/**
 * The Lanczos process for H in the inner product of M: γ M q₊ = H q − δ M q − γ₋ M q₋. Unlike the conjugate gradient
 * recurrences, it passes through zero curvature. Vectors are left unnormalised, which saves a pass over each.
 */
final class LanczosBasis extends Basis {
    private static final double[] EMPTY = {};

    /** The rounding error in t'M⁻¹t, relative to ‖t‖² ‖M⁻¹‖, when M⁻¹ projects away most of t. */
    private static final double PROJECTION_NOISE = 1e-12;

    /** An off-diagonal entry that is this small against its row may be the root of nothing but that error. */
    private static final double NOISE_ROOT = 1e-6;

    /** The caller's c, which is only read, and the vector in which requests are met. */
    DoubleBuffer gradient = DoubleBuffer.wrap(EMPTY);

    DoubleBuffer vector = gradient;

    /** Whether operands are copied to {@link #vector}. A callback takes them from {@link #operand} instead. */
    boolean copyOperands;

    boolean preconditioned;

    /** Whether a zero c is replaced by an arbitrary vector, because x = 0 is no answer. */
    boolean needsDirection;

    /** The images under M of the newest vector and of the one before, and the newest vector itself. */
    double[] image = EMPTY;

    double[] previousImage = EMPTY;
    private double[] entries = EMPTY;

    private final Tridiagonal matrix = new Tridiagonal();

    /** For each vector as it is stored: its norm, and the factor by which it was divided to moderate its size. */
    private double[] norms = new double[1];

    private double[] lifts = new double[1];

    private double diagonal;
    private double imageNorm;

    /** The largest ‖M⁻¹t‖ / ‖t‖ so far. */
    private double gain;

    /** In a second pass with M = I, x takes two vectors at a time, while the recurrence has them in the cache. */
    private double weight;

    private double previousWeight;
    private double[] sum = EMPTY;

    @Override
    Tridiagonal matrix() {
        return matrix;
    }

    @Override
    int length() {
        return gradient.limit();
    }

    @Override
    BasisVector current() {
        return new BasisVector(operand(Request.MULTIPLY), image, 1 / norms[index]);
    }

    /** The array to which a request applies. */
    double[] operand(Request request) {
        return request == Request.MULTIPLY && preconditioned ? entries : image;
    }

    /** The factor that turns the stored image of vector j into γ M q. */
    double lift(int j) {
        return lifts[j];
    }

    /** The factor that turns the stored image of vector j into M q. */
    double normaliser(int j) {
        return 1 / norms[j];
    }

    @Override
    double callersStartNorm() {
        return sweeps.norm(gradient);
    }

    @Override
    @Nullable
    Request start() {
        int n = length();
        previousImage = previousImage.length == n ? previousImage : new double[n];
        image = image.length == n ? image : new double[n];
        entries = !preconditioned ? EMPTY : entries.length == n ? entries : new double[n];
        Arrays.fill(previousImage, 0);
        index = 0;
        weight = 0;
        previousWeight = 0;
        if (!replaying) {
            gain = 0;
            startNorm = callersStartNorm();
            if (!Double.isFinite(startNorm)) {
                throw new InvalidInputException("c has an entry that is NaN or infinite");
            }
        }
        gradient.get(0, image);
        if (startNorm == 0 && needsDirection) {
            SplittableRandom random = new SplittableRandom(n);
            Arrays.setAll(image, _ -> random.nextDouble(-1, 1));
        }
        publish(image);
        return moderate(startNorm * startNorm);
    }

    @Override
    Request advance() {
        return Request.MULTIPLY;
    }

    @Override
    @Nullable
    Request resume(Request met) {
        return met == Request.MULTIPLY ? orthogonalise() : takePreconditioned();
    }

    private @Nullable Request orthogonalise() {
        double inverse = normaliser(index);
        double[] q = operand(Request.MULTIPLY);
        diagonal = replaying ? matrix.diagonal[index] : finite(innerProduct(q) * inverse * inverse, "a product with H");
        double alongCurrent = diagonal * inverse;
        double alongPrevious = index == 0 ? 0 : matrix.coupling(index) * normaliser(index - 1);
        boolean summing = previousWeight != 0;
        double squares = sweeps.over(q.length, (from, to, _, sums) -> {
            if (summing) {
                addBoth(from, to);
            }
            recur(inverse, alongCurrent, alongPrevious, from, to);
            sums[0] += replaying ? 0 : Sweeps.dot(previousImage, from, previousImage, from, to - from);
        })[0];
        previousWeight = summing ? 0 : weight;
        weight = 0;
        double[] next = previousImage;
        previousImage = image;
        image = next;
        index++;
        return moderate(squares);
    }

    private double innerProduct(double[] q) {
        return sweeps.over(q.length, (from, to, _, sums) -> sums[0] += Sweeps.dot(vector, q, from, to))[0];
    }

    /** Overwrites the previous image with the next. One loop keeps all the streams from memory flowing at once. */
    private void recur(double ofProduct, double ofCurrent, double ofPrevious, int from, int to) {
        DoubleBuffer product = vector;
        double[] latest = image;
        double[] other = previousImage;
        boolean copy = copyOperands;
        for (int i = from; i < to; i++) {
            double next = ofProduct * product.get(i) - ofCurrent * latest[i] - ofPrevious * other[i];
            other[i] = next;
            if (copy) {
                product.put(i, next);
            }
        }
    }

    /** Brings the new image to a moderate size. */
    private @Nullable Request moderate(double squares) {
        if (!replaying) {
            Sweeps.Size size = sweeps.moderate(DoubleBuffer.wrap(image), squares);
            imageNorm = finite(size.norm(), "a product with H");
            lifts = Tridiagonal.withRoom(lifts, index);
            lifts[index] = size.lift();
        } else if (lifts[index] != 1) {
            Vectors.scale(1 / lifts[index], image, image);
        }
        if (lifts[index] != 1) {
            publish(image);
        }
        if (preconditioned) {
            return Request.PRECONDITION;
        }
        return replaying ? ready() : record(imageNorm, false);
    }

    private @Nullable Request takePreconditioned() {
        double[] sums = sweeps.over(entries.length, (from, to, _, shares) -> {
            vector.get(from, entries, from, to - from);
            if (!replaying) {
                shares[0] += Sweeps.dot(entries, from, image, from, to - from);
                shares[1] += Sweeps.dot(entries, from, entries, from, to - from);
            }
        });
        if (replaying) {
            return ready();
        }
        double squares = finite(sums[0], "the preconditioner");
        double noise = PROJECTION_NOISE * (index == 0 ? 1 : gain) * imageNorm * imageNorm;
        if (squares < -noise) {
            throw new Failure(Status.BAD_PRECONDITIONER, "M is not positive definite: r'M^-1 r is negative");
        }
        double ownGain = Math.sqrt(sums[1]) / imageNorm;
        boolean annihilated = ownGain < PROJECTION_NOISE * gain && squares <= BREAKDOWN * gain * imageNorm * imageNorm;
        gain = Math.max(gain, ownGain);
        double norm = Math.sqrt(Math.abs(squares));
        boolean noiseOnly = index == 0 ? squares < 0 : squares <= noise && isSmall(norm, NOISE_ROOT);
        return record(noiseOnly ? 0 : norm, squares < 0 || annihilated);
    }

    private boolean isSmall(double norm, double fraction) {
        return index > 0 && lifts[index] * norm <= fraction * (Math.abs(diagonal) + matrix.coupling(index - 1));
    }

    /** Completes a row of T, given the norm of the new vector. */
    private @Nullable Request record(double norm, boolean unusable) {
        norms = Tridiagonal.withRoom(norms, index);
        norms[index] = isSmall(norm, BREAKDOWN) ? 0 : norm;
        exhausted = unusable || norms[index] == 0;
        if (index == 0) {
            matrix.clear(startNorm == 0 ? 0 : lifts[0] * norms[0]);
        } else {
            matrix.append(diagonal, lifts[index] * norms[index]);
        }
        return ready();
    }

    @Override
    void returnTo(int j) {
        index = j;
        weight = 0;
        previousWeight = 0;
        Vectors.copy(saved.get(j - 1).image(), previousImage);
        Vectors.copy(saved.get(j).image(), image);
        if (preconditioned) {
            Vectors.copy(saved.get(j).entries(), entries);
        }
        publish(saved.get(j).entries());
    }

    private void publish(double[] operand) {
        if (copyOperands) {
            vector.put(0, operand);
        }
    }

    @Override
    void contribute(double multiple, Iterate iterate) {
        if (preconditioned) {
            super.contribute(multiple, iterate);
        } else {
            sum = iterate.x;
            weight = multiple * normaliser(index);
        }
    }

    @Override
    void flush(Iterate iterate) {
        if (weight != 0 || previousWeight != 0) {
            sweeps.over(sum.length, (from, to, _, _) -> addBoth(from, to));
        }
    }

    private void addBoth(int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += weight * image[i] + previousWeight * previousImage[i];
        }
    }

    @Override
    void release() {
        super.release();
        image = EMPTY;
        previousImage = EMPTY;
        entries = EMPTY;
        sum = EMPTY;
    }
}
