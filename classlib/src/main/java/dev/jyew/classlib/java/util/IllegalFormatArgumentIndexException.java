package dev.jyew.classlib.java.util;

final class IllegalFormatArgumentIndexException extends IllegalFormatException {
    IllegalFormatArgumentIndexException(int index) {
        super("Illegal format argument index = " + index);
    }
}
