package dev.jyew.classlib.java.text;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.BrowserLocales;
import dev.jyew.classlib.BuildConstants;
import dev.jyew.classlib.DefaultLocale;
import dev.jyew.classlib.NumberSymbols;
import dev.jyew.classlib.java.util.Copies;
import java.io.Serializable;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

public class DecimalFormatSymbols implements Cloneable, Serializable {
    private final Locale locale;
    private char zeroDigit;
    private char groupingSeparator;
    private char decimalSeparator;
    private char monetaryGroupingSeparator;
    private char monetaryDecimalSeparator;
    private char minusSign;
    private char percent;
    private char perMill = '‰';
    private char digit = '#';
    private char patternSeparator = ';';
    private String infinity = "∞";
    private String notANumber;
    private String exponentSeparator;

    // Null for those of the locale's country.
    private @Nullable String currencyCode;
    private @Nullable String currencySymbol;

    public DecimalFormatSymbols() {
        this(DefaultLocale.forFormats());
    }

    public DecimalFormatSymbols(Locale locale) {
        NumberSymbols symbols = NumberSymbols.of(locale);
        this.locale = locale;
        zeroDigit = symbols.zero();
        groupingSeparator = symbols.group();
        decimalSeparator = symbols.decimal();
        monetaryGroupingSeparator = symbols.moneyGroup();
        monetaryDecimalSeparator = symbols.moneyDecimal();
        minusSign = symbols.minus();
        percent = symbols.percent();
        notANumber = symbols.notANumber();
        exponentSeparator = symbols.exponent();
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public static DecimalFormatSymbols getInstance() {
        return new DecimalFormatSymbols();
    }

    public static DecimalFormatSymbols getInstance(Locale locale) {
        return new DecimalFormatSymbols(locale);
    }

    public Locale getLocale() {
        return locale;
    }

    public char getZeroDigit() {
        return zeroDigit;
    }

    public void setZeroDigit(char value) {
        zeroDigit = value;
    }

    public char getGroupingSeparator() {
        return groupingSeparator;
    }

    public void setGroupingSeparator(char value) {
        groupingSeparator = value;
    }

    public char getDecimalSeparator() {
        return decimalSeparator;
    }

    public void setDecimalSeparator(char value) {
        decimalSeparator = value;
    }

    public char getMonetaryGroupingSeparator() {
        return monetaryGroupingSeparator;
    }

    public void setMonetaryGroupingSeparator(char value) {
        monetaryGroupingSeparator = value;
    }

    public char getMonetaryDecimalSeparator() {
        return monetaryDecimalSeparator;
    }

    public void setMonetaryDecimalSeparator(char value) {
        monetaryDecimalSeparator = value;
    }

    public char getMinusSign() {
        return minusSign;
    }

    public void setMinusSign(char value) {
        minusSign = value;
    }

    public char getPercent() {
        return percent;
    }

    public void setPercent(char value) {
        percent = value;
    }

    public char getPerMill() {
        return perMill;
    }

    public void setPerMill(char value) {
        perMill = value;
    }

    public char getDigit() {
        return digit;
    }

    public void setDigit(char value) {
        digit = value;
    }

    public char getPatternSeparator() {
        return patternSeparator;
    }

    public void setPatternSeparator(char value) {
        patternSeparator = value;
    }

    public String getInfinity() {
        return infinity;
    }

    public void setInfinity(String value) {
        infinity = value;
    }

    public String getNaN() {
        return notANumber;
    }

    public void setNaN(String value) {
        notANumber = value;
    }

    public String getExponentSeparator() {
        return exponentSeparator;
    }

    public void setExponentSeparator(String value) {
        exponentSeparator = requireNonNull(value);
    }

    public String getInternationalCurrencySymbol() {
        String code = currencyCode != null
                ? currencyCode
                : BuildConstants.keyOf(BuildConstants.currencyCountries(), locale.getCountry());
        return code == null || (code.isEmpty() && currencyCode == null) ? "XXX" : code;
    }

    public void setInternationalCurrencySymbol(String code) {
        String symbol = getCurrencySymbol();
        currencyCode = code;
        currencySymbol = getCurrency() == null ? symbol : null;
    }

    public String getCurrencySymbol() {
        String code = getInternationalCurrencySymbol();
        return currencySymbol != null
                ? currencySymbol
                : code.equals("XXX") ? "¤" : BrowserLocales.symbolOf(code, locale);
    }

    public void setCurrencySymbol(String symbol) {
        currencySymbol = symbol;
    }

    public @Nullable Currency getCurrency() {
        String code = getInternationalCurrencySymbol();
        return BuildConstants.keyOf(BuildConstants.currencyDigits(), code) == null ? null : Currency.getInstance(code);
    }

    public void setCurrency(Currency currency) {
        currencyCode = currency.getCurrencyCode();
        currencySymbol = null;
    }

    private List<Object> state() {
        return List.of(
                locale,
                zeroDigit,
                groupingSeparator,
                decimalSeparator,
                monetaryGroupingSeparator,
                monetaryDecimalSeparator,
                minusSign,
                percent,
                perMill,
                digit,
                patternSeparator,
                infinity,
                notANumber,
                exponentSeparator,
                getInternationalCurrencySymbol(),
                getCurrencySymbol());
    }

    @Override
    public Object clone() {
        return Copies.shallow(super::clone);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DecimalFormatSymbols symbols && state().equals(symbols.state());
    }

    @Override
    public int hashCode() {
        return state().hashCode();
    }
}
