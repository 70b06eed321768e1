package org.arcwise.health.series;

/** Orders names as people do: "cycle30" before "cycle120", whatever the letter case. */
public final class NaturalOrder {
    private static final int NUMBER_WIDTH = 24;

    private NaturalOrder() {}

    public static int compare(String a, String b) {
        int order = a.equals(b) ? 0 : String.CASE_INSENSITIVE_ORDER.compare(padded(a), padded(b));
        return order != 0 ? order : a.compareTo(b);
    }

    private static String padded(String name) {
        StringBuilder padded = new StringBuilder();
        int start = 0;
        while (start < name.length()) {
            int end = start;
            while (end < name.length() && Character.isDigit(name.charAt(end))) {
                end++;
            }
            if (end == start) {
                padded.append(name.charAt(start++));
            } else {
                padded.append("0".repeat(Math.max(0, NUMBER_WIDTH - (end - start))))
                        .append(name, start, end);
                start = end;
            }
        }
        return padded.toString();
    }
}
