package dev.jyew.classlib.java.text;

abstract class MessageFormatPatch {
    private MessageFormatPatch() {}

    @SuppressWarnings("MethodCanBeStatic") // TeaVM's is not.
    void appendQuoted(StringBuffer pattern, String text) {
        boolean isQuoted = false;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c != '\'' && isQuoted != (c == '{')) {
                pattern.append('\'');
                isQuoted = !isQuoted;
            }
            pattern.append(c == '\'' ? "''" : String.valueOf(c));
        }
        pattern.append(isQuoted ? "'" : "");
    }
}
