package org.galahad4j.cli.compare;

import java.util.Optional;
import org.galahad4j.cli.problem.Outcome;

/**
 * Which of two answers to one problem is right. Only the optimality conditions decide, never who gave the answer.
 *
 * @param reason why, in a sentence
 */
public record Verdict(Right right, String reason) {
    private static final Verdict AGREED = new Verdict(Right.BOTH, "Both are right, and they agree.");

    /** Whose answer is right. */
    public enum Right {
        BOTH,
        OURS,
        OTHER,
        NEITHER
    }

    public static Verdict of(Outcome ours, Outcome other) {
        Optional<String> ourFault = ours.fault();
        Optional<String> otherFault = other.fault();
        if (ourFault.isPresent() && otherFault.isPresent()) {
            return new Verdict(
                    Right.NEITHER,
                    "Neither gives a solution. galahad4j: " + ourFault.get() + ". The other library: "
                            + otherFault.get() + ".");
        }
        if (ourFault.isPresent()) {
            return new Verdict(Right.OTHER, "The other library is right and galahad4j is not: " + ourFault.get() + ".");
        }
        if (otherFault.isPresent()) {
            String verdict = other.isLost() ? "gives no answer: " : "is not: ";
            return new Verdict(
                    Right.OURS, "galahad4j is right and the other library " + verdict + otherFault.get() + ".");
        }
        if (ours.assessment().agreesWith(other.assessment())) {
            return AGREED;
        }
        boolean lower = ours.assessment().objective() < other.assessment().objective();
        return new Verdict(
                Right.BOTH,
                "Both meet the conditions that were checked, but the objectives differ: "
                        + (lower ? "galahad4j's" : "the other library's") + " is lower.");
    }

    public boolean agree() {
        return equals(AGREED);
    }

    public boolean oursIsRight() {
        return right == Right.BOTH || right == Right.OURS;
    }
}
