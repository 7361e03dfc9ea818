package dev.jyew.classlib.java.text;

import dev.jyew.classlib.Texts;

/**
 * The prefix or suffix of a {@link DecimalFormat}. In its text, {@link #SYMBOL} marks a following -, %, ‰ or ¤ as a
 * placeholder for the locale's symbol, and a following $ as one for the currency's code. All else is literal.
 */
record Affix(String text) {
    static final char SYMBOL = '\uFFFF';

    boolean hasSymbol(char symbol) {
        return text.contains("" + SYMBOL + symbol);
    }

    String print(DecimalFormatSymbols symbols) {
        StringBuilder printed = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            printed.append(
                    text.charAt(i) != SYMBOL
                            ? String.valueOf(text.charAt(i))
                            : switch (text.charAt(++i)) {
                                case '-' -> String.valueOf(symbols.getMinusSign());
                                case '%' -> String.valueOf(symbols.getPercent());
                                case '‰' -> String.valueOf(symbols.getPerMill());
                                case '¤' -> symbols.getCurrencySymbol();
                                default -> symbols.getInternationalCurrencySymbol();
                            });
        }
        return printed.toString();
    }

    String toPattern() {
        StringBuilder pattern = new StringBuilder();
        String[] parts = Texts.split(text, SYMBOL);
        for (int i = 0; i < parts.length; i++) {
            String literal = parts[i].substring(i == 0 ? 0 : 1).replace("'", "''");
            pattern.append(i == 0 ? "" : parts[i].startsWith("$") ? "¤¤" : parts[i].substring(0, 1));
            pattern.append(literal.chars().anyMatch(c -> "0#,.%‰;-¤".indexOf(c) >= 0) ? "'" + literal + "'" : literal);
        }
        return pattern.toString();
    }
}
