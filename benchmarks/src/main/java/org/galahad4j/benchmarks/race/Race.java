package org.galahad4j.benchmarks.race;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Prints Markdown tables of whole solves: each package through the C interface beside another GALAHAD, and SLS beside
 * other sparse solvers.
 *
 * <p>Arguments: the folder of the racing programs, our library, the other library or nothing, and a regular expression
 * that selects cases.
 */
public final class Race {
    /** The Fortran library's default solver refuses to run without these. */
    private static final Map<String, String> OPEN_MP = Map.of("OMP_CANCELLATION", "TRUE", "OMP_PROC_BIND", "TRUE");

    /** Its own OpenMP loops would fight the threads of its BLAS, and it should have huge pages as we do. */
    private static final Map<String, String> CHOLMOD_AT_ITS_BEST =
            Map.of("OMP_MAX_ACTIVE_LEVELS", "0", "GLIBC_TUNABLES", "glibc.malloc.hugetlb=1");

    private static final List<Integer> SCALES = List.of(1, 10);

    private final Path programs;
    private final String ours;
    private final Map<String, Integer> sizes = new LinkedHashMap<>();

    private Race(Path programs, String ours, String selection) throws IOException {
        this.programs = programs;
        this.ours = ours;
        try (BufferedReader list =
                new ProcessBuilder(programs.resolve("race").toString()).start().inputReader()) {
            list.lines()
                    .map(line -> line.split(" ", 2))
                    .filter(words -> words[0].matches(selection))
                    .forEach(words -> sizes.put(words[0], Integer.valueOf(words[1])));
        }
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Race race = new Race(Path.of(arguments[0]), arguments[1], arguments[3]);
        race.packages(arguments[2]);
        race.sparseSolvers();
    }

    private void packages(String other) throws IOException, InterruptedException {
        System.out.println("| case | size | first s | warm s | MB | other: first s | warm s | MB | warm ratio |");
        System.out.println("| --- |" + " ---: |".repeat(8));
        Map<String, Double> ratios = new LinkedHashMap<>();
        for (Map.Entry<String, Integer> entry : sizes.entrySet()) {
            for (int scale : SCALES) {
                int size = scale * entry.getValue();
                Timing own = time(ours, entry.getKey(), size, Map.of());
                Timing theirs = other.isEmpty() ? Timing.failed("") : time(other, entry.getKey(), size, OPEN_MP);
                double ratio = own.warm() / theirs.warm();
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %,d | %s | %s | %s |%n",
                        entry.getKey(),
                        size,
                        own.cells(),
                        other.isEmpty() ? " | | " : theirs.cells(),
                        Double.isNaN(ratio) ? "" : String.format(Locale.ROOT, "%.2f", ratio));
                if (scale == SCALES.getLast() && !Double.isNaN(ratio)) {
                    ratios.put(entry.getKey(), ratio);
                }
            }
        }
        if (!ratios.isEmpty()) {
            Path plot = Files.writeString(programs.resolve("performance.svg"), RatioChart.svg(ratios));
            System.out.println("\nThe ratios at the larger size are drawn in " + plot);
        }
    }

    private Timing time(String library, String name, int size, Map<String, String> environment)
            throws IOException, InterruptedException {
        return Timing.of(
                List.of(programs.resolve("race").toString(), library, name, Integer.toString(size)), environment);
    }

    private void sparseSolvers() throws IOException, InterruptedException {
        System.out.println("\n| Laplacian | size | solver | first s | warm s | MB |");
        System.out.println("| --- | ---: | --- |" + " ---: |".repeat(3));
        for (int dimensions = 3; dimensions >= 2; dimensions--) {
            String name = "sls_" + dimensions + "d";
            Integer usual = sizes.get(name);
            if (usual == null) {
                continue;
            }
            for (int scale : SCALES) {
                for (Map.Entry<String, Timing> row :
                        timeSolvers(name, dimensions, scale * usual).entrySet()) {
                    System.out.printf(
                            Locale.ROOT,
                            "| %d-D | %,d | %s | %s |%n",
                            dimensions,
                            scale * usual,
                            row.getKey(),
                            row.getValue().cells());
                }
            }
        }
    }

    private Map<String, Timing> timeSolvers(String name, int dimensions, int size)
            throws IOException, InterruptedException {
        Map<String, Timing> rows = new LinkedHashMap<>();
        rows.put("galahad4j", time(ours, name, size, Map.of()));
        rows.put("galahad4j, one thread", time(ours, name, size, Map.of("OMP_NUM_THREADS", "1")));
        Path cholmod = programs.resolve("cholmod");
        List<String> command = List.of(cholmod.toString(), Integer.toString(dimensions), Integer.toString(size));

        rows.put(
                "CHOLMOD",
                Files.exists(cholmod) ? Timing.of(command, CHOLMOD_AT_ITS_BEST) : Timing.failed("not installed"));
        for (JavaPeer peer : JavaPeer.values()) {
            rows.put(peer.title(), Timing.of(peer.command(dimensions, size), Map.of()));
        }
        return rows;
    }
}
