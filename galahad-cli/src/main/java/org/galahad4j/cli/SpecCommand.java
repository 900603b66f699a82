package org.galahad4j.cli;

import java.util.Locale;
import java.util.Map;
import org.galahad4j.cli.controls.Packages;
import org.galahad4j.cli.controls.SpecfileTemplate;
import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.FortranText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "spec",
        description = "Prints a package's specfile, with every keyword, its default and its meaning.",
        footer = "")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class SpecCommand implements Runnable {
    @ParentCommand
    private Galahad galahad;

    @Parameters(paramLabel = "PACKAGE", description = "Any package of the library, such as trs.")
    private String name;

    @Override
    public void run() {
        Map<String, Control> packages = Packages.defaults();
        Control defaults = packages.get(name.toLowerCase(Locale.ROOT));
        if (defaults == null) {
            throw new InvalidInputException(
                    FortranText.quoted(name) + " is not one of the packages " + String.join(", ", packages.keySet()));
        }
        galahad.terminal.print(SpecfileTemplate.of(defaults).strip());
    }
}
