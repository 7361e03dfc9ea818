package dev.jyew.classlib;

/** The decimal digits of a number that is not negative, for rounding and printing. Its value is 0.digits × 10^point. */
public final class Digits {
    private String digits;
    private int point;

    /** Reads digits with an optional point and exponent, as in "012.50e+3". */
    public Digits(String number) {
        int exponentAt = Math.max(number.indexOf('e'), number.indexOf('E'));
        String mantissa = exponentAt < 0 ? number : number.substring(0, exponentAt);
        int pointAt = mantissa.indexOf('.');
        digits = pointAt < 0 ? mantissa : mantissa.substring(0, pointAt) + mantissa.substring(pointAt + 1);
        point = (pointAt < 0 ? mantissa.length() : pointAt)
                + (exponentAt < 0 ? 0 : Integer.parseInt(number.substring(exponentAt + 1)));
        dropZeros();
    }

    /** The digits that Java prints for the absolute value of a finite number. */
    public static Digits of(double value) {
        return new Digits(BrowserNumbers.shortest(Math.abs(value)));
    }

    /** The digits of the absolute value of an integer or a BigDecimal. */
    public static Digits ofText(Number value) {
        String text = value.toString();
        return new Digits(text.startsWith("-") ? text.substring(1) : text);
    }

    private void dropZeros() {
        int start = 0;
        int end = digits.length();
        while (start < end && digits.charAt(start) == '0') {
            start++;
        }
        while (start < end && digits.charAt(end - 1) == '0') {
            end--;
        }
        digits = digits.substring(start, end);
        point = start == end ? 0 : point - start;
    }

    public boolean isZero() {
        return digits.isEmpty();
    }

    /** The number of digits from the first to the last that is not zero. */
    public int count() {
        return digits.length();
    }

    /** The number of digits before the decimal point: 2 for 12.5, 0 for 0.5, and -1 for 0.05. */
    public int point() {
        return point;
    }

    /** The digit at an index, where 0 is the first significant digit. Any index out of range gives the digit zero. */
    public char at(int index) {
        return index >= 0 && index < digits.length() ? digits.charAt(index) : '0';
    }

    /** The digits between two such indexes. */
    public String between(int from, int to) {
        StringBuilder text = new StringBuilder();
        for (int i = from; i < to; i++) {
            text.append(at(i));
        }
        return text.toString();
    }

    /** Cuts the number to {@code kept} significant digits, and with {@code up}, adds one to the last of them. */
    public void round(int kept, boolean up) {
        if (kept >= digits.length()) {
            return;
        }
        int last = kept - 1;
        while (up && at(last) == '9') {
            last--;
        }
        if (up && last < 0) {
            point += 1 - Math.min(kept, 0);
            digits = "1";
        } else {
            digits = between(0, last) + (last < 0 ? "" : String.valueOf((char) (at(last) + (up ? 1 : 0))));
            dropZeros();
        }
    }

    /** This times a whole number that is not negative. */
    public Digits times(long factor) {
        StringBuilder product = new StringBuilder();
        long carry = 0;
        for (int i = count() - 1; i >= 0 || carry > 0; i--) {
            carry += (at(i) - '0') * factor;
            product.insert(0, carry % 10);
            carry /= 10;
        }
        return new Digits(product + "e" + (point - count()));
    }

    public void roundHalfUp(int kept) {
        round(kept, at(kept) >= '5');
    }

    /** Negative, zero or positive, as this is less than the other, equal to it, or greater. Neither may be zero. */
    public int compareWith(Digits other) {
        return point != other.point ? point - other.point : digits.compareTo(other.digits);
    }
}
