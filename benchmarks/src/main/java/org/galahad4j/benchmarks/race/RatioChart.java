package org.galahad4j.benchmarks.race;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Time ratios as bars on a logarithmic axis: to the left of one for a win, and to the right for a loss. */
final class RatioChart {
    private static final int WIDTH = 680;
    private static final int ROW = 20;
    private static final int TOP = 40;
    private static final int ONE_AT = 500;
    private static final int DECADE = 140;
    private static final double LEAST_RATIO = 0.003;
    private static final double GREATEST_RATIO = 8;

    private RatioChart() {}

    static String svg(Map<String, Double> ratios) {
        int bottom = TOP + ROW * ratios.size();
        StringBuilder svg = new StringBuilder(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" font-family=\"sans-serif\" font-size=\"12\">%n"
                        + "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>%n",
                WIDTH,
                bottom + 30));
        svg.append(text(WIDTH / 2.0, 20, "middle", "Warm time, galahad4j over the other library (left is faster)"));
        for (String tick : List.of("0.01", "0.03", "0.1", "0.3", "1", "3")) {
            double x = place(Double.parseDouble(tick));
            svg.append(bar(x, TOP - 5, 1, bottom - TOP + 5, tick.equals("1") ? "#333" : "#ddd"));
            svg.append(text(x, bottom + 16, "middle", tick));
        }
        int y = TOP;
        for (Map.Entry<String, Double> row : ratios.entrySet()) {
            double x = place(row.getValue());
            boolean wins = x <= ONE_AT;
            svg.append(text(10, y + 12, "start", row.getKey()));
            svg.append(bar(Math.min(x, ONE_AT), y + 2, Math.abs(x - ONE_AT), ROW - 6, wins ? "#2b6cb0" : "#c05621"));
            svg.append(text(
                    wins ? x - 4 : x + 4,
                    y + 13,
                    wins ? "end" : "start",
                    String.format(Locale.ROOT, "%.2f", row.getValue())));
            y += ROW;
        }
        return svg.append("</svg>\n").toString();
    }

    private static double place(double ratio) {
        return ONE_AT + DECADE * Math.log10(Math.clamp(ratio, LEAST_RATIO, GREATEST_RATIO));
    }

    private static String bar(double x, double y, double width, double height, String colour) {
        return String.format(
                Locale.ROOT,
                "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\"/>%n",
                x,
                y,
                width,
                height,
                colour);
    }

    private static String text(double x, double y, String anchor, String words) {
        return String.format(
                Locale.ROOT, "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>%n", x, y, anchor, words);
    }
}
