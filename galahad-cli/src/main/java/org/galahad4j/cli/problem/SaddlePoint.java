package org.galahad4j.cli.problem;

import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.SymmetricMatrix;

/**
 * A linear system that is given by its blocks.
 *
 * @param whole the system with [G A'; A 0], where G is H or the approximation to it that the controls choose
 */
public record SaddlePoint(SymmetricMatrix h, GeneralMatrix a, LinearSystem whole) implements Problem {
    @Override
    public String size() {
        return Algebra.size("H", h) + ", " + Algebra.size("A", a);
    }

    @Override
    public Assessment assess(Answer answer) {
        return whole.assess(answer);
    }
}
