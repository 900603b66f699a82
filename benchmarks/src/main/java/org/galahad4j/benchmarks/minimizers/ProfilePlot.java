package org.galahad4j.benchmarks.minimizers;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;

/** A performance profile (Dolan and Moré, 2002): the share of problems solved within a factor of the least cost. */
final class ProfilePlot {
    private static final int LEFT = 60;
    private static final int RIGHT = 660;
    private static final int TOP = 40;
    private static final int BOTTOM = 360;
    private static final int LARGEST_FACTOR = 16;
    private static final int LEGEND_X = 430;
    private static final int LEGEND_Y = 255;
    private static final int LEGEND_ROW = 20;

    /** Neighbouring curves are variants of one method, so they share a colour, and the second is dashed. */
    private static final String[] COLOURS = {"#0072b2", "#d55e00", "#009e73"};

    private final StringBuilder svg = new StringBuilder();

    private ProfilePlot() {}

    /** The plot of each method's cost on each problem, which is infinite for a failure. */
    static String svg(String measure, Map<String, double[]> costs) {
        ProfilePlot plot = new ProfilePlot();
        plot.add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"680\" height=\"410\" font-family=\"sans-serif\" font-size=\"13\">");
        plot.add("<rect width=\"680\" height=\"410\" fill=\"white\"/>");
        plot.axes(measure);
        int index = 0;
        for (Map.Entry<String, double[]> method : costs.entrySet()) {
            double[] factors = new double[method.getValue().length];
            Arrays.setAll(
                    factors,
                    k -> method.getValue()[k]
                            / costs.values().stream()
                                    .mapToDouble(all -> all[k])
                                    .min()
                                    .orElseThrow());
            plot.curve(method.getKey(), factors, index++);
        }
        return plot.svg + "</svg>\n";
    }

    private void axes(String measure) {
        text(
                (LEFT + RIGHT) / 2.0,
                22,
                "middle",
                "Share of the problems solved within a factor of the fewest " + measure);
        for (int factor = 1; factor <= LARGEST_FACTOR; factor *= 2) {
            path(format("M%.1f %dV%d", x(factor), TOP, BOTTOM), "stroke=\"#ddd\"");
            text(x(factor), BOTTOM + 18, "middle", Integer.toString(factor));
        }
        for (int percent = 0; percent <= 100; percent += 20) {
            path(format("M%d %.1fH%d", LEFT, y(percent / 100.0), RIGHT), "stroke=\"#ddd\"");
            text(LEFT - 8, y(percent / 100.0) + 4, "end", percent + "%");
        }
        text((LEFT + RIGHT) / 2.0, BOTTOM + 38, "middle", "factor");
    }

    private void curve(String name, double[] factors, int index) {
        Arrays.sort(factors);
        StringBuilder steps = new StringBuilder(format("M%d %d", LEFT, BOTTOM));
        for (int k = 0; k < factors.length && factors[k] <= LARGEST_FACTOR; k++) {
            steps.append(format("H%.1fV%.1f", x(factors[k]), y((k + 1.0) / factors.length)));
        }
        String style = format(
                "stroke=\"%s\" stroke-width=\"2\"%s",
                COLOURS[index / 2], index % 2 == 0 ? "" : " stroke-dasharray=\"6 3\"");
        path(steps + "H" + RIGHT, style);
        int row = LEGEND_Y + LEGEND_ROW * index;
        path(format("M%d %dh33", LEGEND_X, row - 4), style);
        text(LEGEND_X + 42, row, "start", name);
    }

    private static double x(double factor) {
        return LEFT + (RIGHT - LEFT) * Math.log(factor) / Math.log(LARGEST_FACTOR);
    }

    private static double y(double share) {
        return BOTTOM - (BOTTOM - TOP) * share;
    }

    private void path(String moves, String style) {
        add("<path d=\"" + moves + "\" fill=\"none\" " + style + "/>");
    }

    private void text(double x, double y, String anchor, String words) {
        add(format("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", x, y, anchor, words));
    }

    private void add(String element) {
        svg.append(element).append('\n');
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation would become a dependency
    private static String format(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }
}
