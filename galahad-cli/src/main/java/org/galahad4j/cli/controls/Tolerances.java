package org.galahad4j.cli.controls;

import java.util.regex.Pattern;
import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.support.Property;

/** The controls that say how accurate an answer is to be. GALAHAD names them alike in every package. */
public final class Tolerances {
    private static final Pattern LOOSER_IF_RAISED = Pattern.compile("(stop|innerStop)(?!Print).*");
    private static final Pattern LOOSER_IF_LOWERED = Pattern.compile("(fraction|innerFraction)Opt");

    private Tolerances() {}

    /** Whether a control asks for less accuracy than another of its type, in any respect. */
    public static boolean isLooser(Control control, Control other) {
        for (Property property : Property.of(control.getClass())) {
            boolean raised = LOOSER_IF_RAISED.matcher(property.name()).matches();
            boolean lowered = LOOSER_IF_LOWERED.matcher(property.name()).matches();
            if ((raised || lowered)
                    && property.isHonoured()
                    && property.getPlain(control) instanceof Number chosen
                    && property.getPlain(other) instanceof Number usual) {
                double change = chosen.doubleValue() - usual.doubleValue();
                if (raised ? change > 0 : change < 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
