package dev.jyew.classlib.java.util;

import java.util.Enumeration;
import java.util.Iterator;

interface EnumerationPatch<E> extends Enumeration<E> {
    @Override
    default Iterator<E> asIterator() {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return hasMoreElements();
            }

            @Override
            public E next() {
                return nextElement();
            }
        };
    }
}
