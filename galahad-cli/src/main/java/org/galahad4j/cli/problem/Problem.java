package org.galahad4j.cli.problem;

import java.io.Serializable;

/** The data of a problem. It is serializable so that it can be sent to the process of another library. */
public interface Problem extends Serializable {
    /** The size, in words. */
    String size();

    /** Judges an answer that has a solution, using nothing that the solver says about it. */
    Assessment assess(Answer answer);
}
