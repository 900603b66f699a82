package org.galahad4j.foundation.support;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;

/** A text in the forms that editors save it in, and damaged at random, for the tests of every parser. */
public final class SavedText {
    private static final String[] INTRUDERS = {
        "", " ", "\n", "-", "+", ",", ".", "0", "7", "D", "e", "%", "(", ")", "\"", "\0", "NaN", "1e999", "99999999999"
    };

    private SavedText() {}

    /** Files that must all read as the text does, by the name of what was done to it. */
    public static Map<String, byte[]> forms(String text) {
        Map<String, byte[]> forms = new LinkedHashMap<>();
        forms.put("plain", text.getBytes(UTF_8));
        forms.put("byte-order mark", ("\uFEFF" + text).getBytes(UTF_8));
        forms.put("UTF-16LE", ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE));
        forms.put("UTF-16BE", ("\uFEFF" + text).getBytes(UTF_16BE));
        forms.put("UTF-16 without a mark", text.getBytes(UTF_16LE));
        forms.put("CRLF", text.replace("\n", "\r\n").getBytes(UTF_8));
        forms.put("CR", text.replace("\n", "\r").getBytes(UTF_8));
        forms.put("tabs", text.replace(' ', '\t').getBytes(UTF_8));
        forms.put("no-break spaces", text.replace(' ', '\u00A0').getBytes(UTF_8));
        forms.put("upper case", text.toUpperCase(Locale.ROOT).getBytes(UTF_8));
        forms.put("lower case", text.toLowerCase(Locale.ROOT).getBytes(UTF_8));
        forms.put("blank lines", ("\n" + text.replace("\n", "  \n \n")).getBytes(UTF_8));
        forms.put("no last line end", text.stripTrailing().getBytes(UTF_8));
        forms.put("D exponents", text.replaceAll("(?<=\\d)[eE](?=[-+\\d])", "D").getBytes(UTF_8));
        forms.put("gzip", gzip(text.getBytes(UTF_8)));
        return forms;
    }

    public static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (GZIPOutputStream stream = new GZIPOutputStream(compressed)) {
            stream.write(bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return compressed.toByteArray();
    }

    /** The text after a few edits of characters or lines, in any form, and now and then with a damaged byte. */
    public static byte[] mutated(String text, Random random) {
        String changed = text;
        for (int edits = 1 + random.nextInt(3); edits > 0 && !changed.isEmpty(); edits--) {
            changed = edited(changed, random);
        }
        List<byte[]> forms = List.copyOf(forms(changed).values());
        byte[] bytes = forms.get(random.nextInt(forms.size()));
        if (bytes.length > 0 && random.nextInt(5) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }

    private static String edited(String text, Random random) {
        int at = random.nextInt(text.length());
        List<String> lines = new ArrayList<>(text.lines().toList());
        int line = random.nextInt(lines.size());
        switch (random.nextInt(8)) {
            case 0 -> lines.remove(line);
            case 1 -> lines.add(line, lines.get(line));
            case 2 -> Collections.swap(lines, line, random.nextInt(lines.size()));
            case 3 -> lines = List.of(text.substring(0, at));
            default ->
                lines = List.of(text.substring(0, at)
                        + INTRUDERS[random.nextInt(INTRUDERS.length)]
                        + text.substring(at + random.nextInt(2)));
        }
        return String.join("\n", lines);
    }

    public static <T> T read(String text, Function<Path, T> reader) {
        return read(text.getBytes(UTF_8), reader);
    }

    /** What a reader makes of a file with these contents. Its name ends in {@code .txt}. */
    public static <T> T read(byte[] contents, Function<Path, T> reader) {
        try {
            Path file = Files.createTempFile("galahad", ".txt");
            try {
                return reader.apply(Files.write(file, contents));
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
