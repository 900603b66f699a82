package org.galahad4j.nonlinear;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;

/** The options that every minimizer has. */
public abstract class MinimizerControl extends Control {
    @Setting(keyword = "start-print", meaning = "The first iteration to print; negative for the start.")
    public int startPrint = -1;

    @Setting(keyword = "stop-print", meaning = "The last iteration to print; negative for no last one.")
    public int stopPrint = -1;

    @Setting(keyword = "iterations-between-printing", meaning = "Print one iteration in this many.")
    public int printGap = 1;

    @Setting(keyword = "maximum-number-of-iterations", meaning = "The most iterations, accepted or not.")
    public int maxit = 100;

    @Setting(keyword = "alive-device", meaning = "If positive, the alive file exists during a run.")
    public int aliveUnit = 40;

    @Setting(keyword = "alive-filename", meaning = "Removing this file stops the run.")
    public String aliveFile = "ALIVE.d";

    @Setting(
            keyword = "history-length-for-non-monotone-descent",
            meaning = "A step need only improve on the worst of this many last points; at most 1 for monotone descent.")
    public int nonMonotone = 1;

    @Setting(
            keyword = "absolute-gradient-accuracy-required",
            meaning = "Stop when the gradient's norm is at most this.")
    public double stopGAbsolute = 1e-5;

    @Setting(
            keyword = "relative-gradient-reduction-required",
            meaning = "Stop when the gradient's norm is at most this times the first.")
    public double stopGRelative = 1e-8;

    @Setting(
            keyword = "minimum-step-allowed",
            meaning = "Give up when no unknown moves by more than this times the larger of its size and 1.")
    public double stopS = EPSILON;

    @Setting(keyword = "minimum-objective-before-unbounded", meaning = "An objective below this counts as unbounded.")
    public double objUnbounded = -1 / (EPSILON * EPSILON);

    @Setting(keyword = "maximum-cpu-time-limit", meaning = "A second limit on elapsed seconds; negative for none.")
    public double cpuTimeLimit = -1;

    @Setting(keyword = "maximum-clock-time-limit", meaning = "The most elapsed seconds; negative for no limit.")
    public double clockTimeLimit = -1;

    protected MinimizerControl() {}
}
