package org.galahad4j.foundation;

import java.nio.file.Path;
import java.util.List;
import org.galahad4j.foundation.support.Property;
import org.galahad4j.foundation.support.Specfile;

/** The options of a solver, as public fields that start at GALAHAD's defaults. A solver reads them at each call. */
public abstract class Control {
    /** The spacing of doubles at one, which many defaults are stated in. */
    protected static final double EPSILON = 0x1p-52;

    @Setting(keyword = "error-printout-device", meaning = "Unit for errors; not positive for none.")
    public int error = Output.TERMINAL;

    @Setting(keyword = "printout-device", meaning = "Unit for progress; not positive for none.")
    public int out = Output.TERMINAL;

    @Setting(keyword = "print-level", meaning = "0 prints no progress, 1 a line a step, 2 and above more detail.")
    public int printLevel;

    @Setting(keyword = "output-line-prefix", meaning = "Starts each printed line; enclosing quotes are dropped.")
    public String prefix = "\"\"";

    private transient Output output = Output.standard();

    protected Control() {}

    /** Where printed lines go. */
    public final Output output() {
        return output;
    }

    /** Sends the lines of this solver, and of the solvers nested in it, to {@code output}. */
    public final void printTo(Output output) {
        this.output = output;
        for (Property property : Property.of(getClass())) {
            if (Control.class.isAssignableFrom(property.type())) {
                ((Control) property.get(this)).printTo(output);
            }
        }
    }

    /**
     * Sets the fields that a specfile names, nested controls included. A line that cannot be used changes nothing.
     *
     * @return the warnings, each with its line; they are printed on unit {@link #error} too
     * @throws InvalidInputException if the file cannot be read
     */
    public final List<String> readSpecfile(Path file) {
        return Specfile.read(file, this, assignment -> assignment.applyTo(this));
    }

    /** Gives a nested control GALAHAD's prefix for it, such as {@code " - SLS:"}. */
    protected static <C extends Control> C nested(String name, C control) {
        control.prefix = "\" - " + name + ":\"";
        return control;
    }
}
