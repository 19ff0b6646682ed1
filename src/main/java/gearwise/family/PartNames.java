package gearwise.family;

/** Compares part names as people type them. */
public final class PartNames {
    private PartNames() {}

    /** The name in upper case, without spaces, with one kind of dash and a decimal point. */
    public static String fold(String typed) {
        StringBuilder folded = new StringBuilder(typed.length());
        for (int i = 0; i < typed.length(); i++) {
            char c = typed.charAt(i);
            if (c == ',') {
                folded.append('.');
            } else if (Character.getType(c) == Character.DASH_PUNCTUATION || c == '−') {
                folded.append('-');
            } else if (!Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                folded.append(Character.toUpperCase(c));
            }
        }
        return folded.toString();
    }
}
