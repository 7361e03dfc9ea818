package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.Bounds;
import dev.jyew.classlib.Original;
import dev.jyew.classlib.java.util.stream.BoxedDoubleStream;
import dev.jyew.classlib.java.util.stream.BoxedIntStream;
import dev.jyew.classlib.java.util.stream.BoxedLongStream;
import dev.jyew.classlib.java.util.stream.ObjectStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

final class ArraysPatch {
    private ArraysPatch() {}

    public static int compare(boolean @Nullable [] a, boolean @Nullable [] b) {
        return a == null || b == null ? ArrayRanges.compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo)
                .compare((i, j) -> Boolean.compare(a[i], b[j]));
    }

    public static int mismatch(boolean[] a, boolean[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo)
                .mismatch((i, j) -> Boolean.compare(a[i], b[j]));
    }

    public static boolean equals(boolean[] a, int aFrom, int aTo, boolean[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static int compare(byte @Nullable [] a, byte @Nullable [] b) {
        return a == null || b == null ? ArrayRanges.compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo).compare((i, j) -> Byte.compare(a[i], b[j]));
    }

    public static int compareUnsigned(byte @Nullable [] a, byte @Nullable [] b) {
        return a == null || b == null
                ? ArrayRanges.compareNulls(a, b)
                : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo)
                .compare((i, j) -> Byte.compareUnsigned(a[i], b[j]));
    }

    public static int mismatch(byte[] a, byte[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo).mismatch((i, j) -> Byte.compare(a[i], b[j]));
    }

    public static boolean equals(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static void parallelSort(byte[] items) {
        Arrays.sort(items);
    }

    public static void parallelSort(byte[] items, int from, int to) {
        Arrays.sort(items, from, to);
    }

    public static int compare(short @Nullable [] a, short @Nullable [] b) {
        return a == null || b == null ? ArrayRanges.compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo).compare((i, j) -> Short.compare(a[i], b[j]));
    }

    public static int compareUnsigned(short @Nullable [] a, short @Nullable [] b) {
        return a == null || b == null
                ? ArrayRanges.compareNulls(a, b)
                : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo)
                .compare((i, j) -> Short.compareUnsigned(a[i], b[j]));
    }

    public static int mismatch(short[] a, short[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo)
                .mismatch((i, j) -> Short.compare(a[i], b[j]));
    }

    public static boolean equals(short[] a, int aFrom, int aTo, short[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static void parallelSort(short[] items) {
        Arrays.sort(items);
    }

    public static void parallelSort(short[] items, int from, int to) {
        Arrays.sort(items, from, to);
    }

    public static int compare(char @Nullable [] a, char @Nullable [] b) {
        return a == null || b == null ? ArrayRanges.compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo)
                .compare((i, j) -> Character.compare(a[i], b[j]));
    }

    public static int mismatch(char[] a, char[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo)
                .mismatch((i, j) -> Character.compare(a[i], b[j]));
    }

    public static boolean equals(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static void parallelSort(char[] items) {
        Arrays.sort(items);
    }

    public static void parallelSort(char[] items, int from, int to) {
        Arrays.sort(items, from, to);
    }

    public static int compare(int @Nullable [] a, int @Nullable [] b) {
        return a == null || b == null ? ArrayRanges.compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo)
                .compare((i, j) -> Integer.compare(a[i], b[j]));
    }

    public static int compareUnsigned(int @Nullable [] a, int @Nullable [] b) {
        return a == null || b == null
                ? ArrayRanges.compareNulls(a, b)
                : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo)
                .compare((i, j) -> Integer.compareUnsigned(a[i], b[j]));
    }

    public static int mismatch(int[] a, int[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo)
                .mismatch((i, j) -> Integer.compare(a[i], b[j]));
    }

    public static boolean equals(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static void parallelSort(int[] items) {
        Arrays.sort(items);
    }

    public static void parallelSort(int[] items, int from, int to) {
        Arrays.sort(items, from, to);
    }

    public static int compare(long @Nullable [] a, long @Nullable [] b) {
        return a == null || b == null ? ArrayRanges.compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo).compare((i, j) -> Long.compare(a[i], b[j]));
    }

    public static int compareUnsigned(long @Nullable [] a, long @Nullable [] b) {
        return a == null || b == null
                ? ArrayRanges.compareNulls(a, b)
                : compareUnsigned(a, 0, a.length, b, 0, b.length);
    }

    public static int compareUnsigned(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo)
                .compare((i, j) -> Long.compareUnsigned(a[i], b[j]));
    }

    public static int mismatch(long[] a, long[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo).mismatch((i, j) -> Long.compare(a[i], b[j]));
    }

    public static boolean equals(long[] a, int aFrom, int aTo, long[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static void parallelSort(long[] items) {
        Arrays.sort(items);
    }

    public static void parallelSort(long[] items, int from, int to) {
        Arrays.sort(items, from, to);
    }

    public static int compare(float @Nullable [] a, float @Nullable [] b) {
        return a == null || b == null ? ArrayRanges.compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo).compare((i, j) -> Float.compare(a[i], b[j]));
    }

    public static int mismatch(float[] a, float[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo)
                .mismatch((i, j) -> Float.compare(a[i], b[j]));
    }

    public static boolean equals(float[] a, int aFrom, int aTo, float[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static void parallelSort(float[] items) {
        Arrays.sort(items);
    }

    public static void parallelSort(float[] items, int from, int to) {
        Arrays.sort(items, from, to);
    }

    public static int compare(double @Nullable [] a, double @Nullable [] b) {
        return a == null || b == null ? ArrayRanges.compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length);
    }

    public static int compare(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo)
                .compare((i, j) -> Double.compare(a[i], b[j]));
    }

    public static int mismatch(double[] a, double[] b) {
        return mismatch(a, 0, a.length, b, 0, b.length);
    }

    public static int mismatch(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo)
                .mismatch((i, j) -> Double.compare(a[i], b[j]));
    }

    public static boolean equals(double[] a, int aFrom, int aTo, double[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static void parallelSort(double[] items) {
        Arrays.sort(items);
    }

    public static void parallelSort(double[] items, int from, int to) {
        Arrays.sort(items, from, to);
    }

    public static <T extends Comparable<? super T>> int compare(T @Nullable [] a, T @Nullable [] b) {
        return compare(a, b, Comparator.nullsFirst(Comparator.<T>naturalOrder()));
    }

    public static <T extends Comparable<? super T>> int compare(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo) {
        return compare(a, aFrom, aTo, b, bFrom, bTo, Comparator.nullsFirst(Comparator.<T>naturalOrder()));
    }

    public static <T> int compare(T @Nullable [] a, T @Nullable [] b, Comparator<? super T> order) {
        requireNonNull(order);
        return a == null || b == null ? ArrayRanges.compareNulls(a, b) : compare(a, 0, a.length, b, 0, b.length, order);
    }

    public static <T> int compare(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        requireNonNull(order);
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo)
                .compare((i, j) -> Objects.compare(a[i], b[j], order));
    }

    public static <T> int mismatch(T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        requireNonNull(order);
        return new ArrayRanges(a.length, aFrom, aTo, b.length, bFrom, bTo)
                .mismatch((i, j) -> Objects.compare(a[i], b[j], order));
    }

    public static <T> boolean equals(T @Nullable [] a, T @Nullable [] b, Comparator<? super T> order) {
        requireNonNull(order);
        return a == b
                || (a != null
                        && b != null
                        && a.length == b.length
                        && new ArrayRanges(a.length, 0, a.length, b.length, 0, b.length)
                                        .mismatch((i, j) -> order.compare(a[i], b[j]))
                                < 0);
    }

    public static <T> int mismatch(T[] a, T[] b, Comparator<? super T> order) {
        return mismatch(a, 0, a.length, b, 0, b.length, order);
    }

    public static <T> boolean equals(
            T[] a, int aFrom, int aTo, T[] b, int bFrom, int bTo, Comparator<? super T> order) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo, order) < 0;
    }

    public static int mismatch(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo, (x, y) -> Objects.equals(x, y) ? 0 : 1);
    }

    public static boolean equals(Object[] a, int aFrom, int aTo, Object[] b, int bFrom, int bTo) {
        return mismatch(a, aFrom, aTo, b, bFrom, bTo) < 0;
    }

    public static <T extends Comparable<? super T>> void parallelSort(T[] items) {
        Arrays.sort(items);
    }

    public static <T extends Comparable<? super T>> void parallelSort(T[] items, int from, int to) {
        Arrays.sort(items, from, to);
    }

    public static <T> void parallelSort(T[] items, Comparator<? super T> order) {
        Arrays.sort(items, order);
    }

    public static <T> void parallelSort(T[] items, int from, int to, Comparator<? super T> order) {
        Arrays.sort(items, from, to, order);
    }

    public static <T> void parallelSetAll(T[] items, IntFunction<? extends T> generator) {
        Arrays.setAll(items, generator);
    }

    public static <T> Stream<T> stream(T[] items) {
        return stream(items, 0, items.length);
    }

    public static <T> Stream<T> stream(T[] items, int from, int to) {
        return ObjectStream.of(items.length, from, to, i -> items[i]);
    }

    public static <T> Spliterator<T> spliterator(T[] items) {
        return stream(items).spliterator();
    }

    public static <T> Spliterator<T> spliterator(T[] items, int from, int to) {
        return stream(items, from, to).spliterator();
    }

    public static void parallelSetAll(int[] items, IntUnaryOperator generator) {
        Arrays.setAll(items, generator);
    }

    public static IntStream stream(int[] items) {
        return stream(items, 0, items.length);
    }

    public static IntStream stream(int[] items, int from, int to) {
        return new BoxedIntStream(ObjectStream.of(items.length, from, to, i -> items[i]));
    }

    public static Spliterator.OfInt spliterator(int[] items) {
        return stream(items).spliterator();
    }

    public static Spliterator.OfInt spliterator(int[] items, int from, int to) {
        return stream(items, from, to).spliterator();
    }

    public static void parallelSetAll(long[] items, IntToLongFunction generator) {
        Arrays.setAll(items, generator);
    }

    public static LongStream stream(long[] items) {
        return stream(items, 0, items.length);
    }

    public static LongStream stream(long[] items, int from, int to) {
        return new BoxedLongStream(ObjectStream.of(items.length, from, to, i -> items[i]));
    }

    public static Spliterator.OfLong spliterator(long[] items) {
        return stream(items).spliterator();
    }

    public static Spliterator.OfLong spliterator(long[] items, int from, int to) {
        return stream(items, from, to).spliterator();
    }

    public static void parallelSetAll(double[] items, IntToDoubleFunction generator) {
        Arrays.setAll(items, generator);
    }

    public static DoubleStream stream(double[] items) {
        return stream(items, 0, items.length);
    }

    public static DoubleStream stream(double[] items, int from, int to) {
        return new BoxedDoubleStream(ObjectStream.of(items.length, from, to, i -> items[i]));
    }

    public static Spliterator.OfDouble spliterator(double[] items) {
        return stream(items).spliterator();
    }

    public static Spliterator.OfDouble spliterator(double[] items, int from, int to) {
        return stream(items, from, to).spliterator();
    }

    public static void fill(boolean[] items, int from, int to, boolean value) {
        Bounds.checkArrayRange(from, to, items.length);
        for (int i = from; i < to; i++) {
            items[i] = value;
        }
    }

    public static void fill(byte[] items, int from, int to, byte value) {
        Bounds.checkArrayRange(from, to, items.length);
        for (int i = from; i < to; i++) {
            items[i] = value;
        }
    }

    @Original("sort")
    private static native void sortChecked(byte[] items, int from, int to);

    public static void sort(byte[] items, int from, int to) {
        Bounds.checkArrayRange(from, to, items.length);
        sortChecked(items, from, to);
    }

    @Original("binarySearch")
    private static native int searchChecked(byte[] items, int from, int to, byte key);

    public static int binarySearch(byte[] items, int from, int to, byte key) {
        Bounds.checkArrayRange(from, to, items.length);
        return searchChecked(items, from, to, key);
    }

    public static void fill(short[] items, int from, int to, short value) {
        Bounds.checkArrayRange(from, to, items.length);
        for (int i = from; i < to; i++) {
            items[i] = value;
        }
    }

    @Original("sort")
    private static native void sortChecked(short[] items, int from, int to);

    public static void sort(short[] items, int from, int to) {
        Bounds.checkArrayRange(from, to, items.length);
        sortChecked(items, from, to);
    }

    @Original("binarySearch")
    private static native int searchChecked(short[] items, int from, int to, short key);

    public static int binarySearch(short[] items, int from, int to, short key) {
        Bounds.checkArrayRange(from, to, items.length);
        return searchChecked(items, from, to, key);
    }

    public static void fill(char[] items, int from, int to, char value) {
        Bounds.checkArrayRange(from, to, items.length);
        for (int i = from; i < to; i++) {
            items[i] = value;
        }
    }

    @Original("sort")
    private static native void sortChecked(char[] items, int from, int to);

    public static void sort(char[] items, int from, int to) {
        Bounds.checkArrayRange(from, to, items.length);
        sortChecked(items, from, to);
    }

    @Original("binarySearch")
    private static native int searchChecked(char[] items, int from, int to, char key);

    public static int binarySearch(char[] items, int from, int to, char key) {
        Bounds.checkArrayRange(from, to, items.length);
        return searchChecked(items, from, to, key);
    }

    public static void fill(int[] items, int from, int to, int value) {
        Bounds.checkArrayRange(from, to, items.length);
        for (int i = from; i < to; i++) {
            items[i] = value;
        }
    }

    @Original("sort")
    private static native void sortChecked(int[] items, int from, int to);

    public static void sort(int[] items, int from, int to) {
        Bounds.checkArrayRange(from, to, items.length);
        sortChecked(items, from, to);
    }

    @Original("binarySearch")
    private static native int searchChecked(int[] items, int from, int to, int key);

    public static int binarySearch(int[] items, int from, int to, int key) {
        Bounds.checkArrayRange(from, to, items.length);
        return searchChecked(items, from, to, key);
    }

    public static void fill(long[] items, int from, int to, long value) {
        Bounds.checkArrayRange(from, to, items.length);
        for (int i = from; i < to; i++) {
            items[i] = value;
        }
    }

    @Original("sort")
    private static native void sortChecked(long[] items, int from, int to);

    public static void sort(long[] items, int from, int to) {
        Bounds.checkArrayRange(from, to, items.length);
        sortChecked(items, from, to);
    }

    @Original("binarySearch")
    private static native int searchChecked(long[] items, int from, int to, long key);

    public static int binarySearch(long[] items, int from, int to, long key) {
        Bounds.checkArrayRange(from, to, items.length);
        return searchChecked(items, from, to, key);
    }

    public static void fill(float[] items, int from, int to, float value) {
        Bounds.checkArrayRange(from, to, items.length);
        for (int i = from; i < to; i++) {
            items[i] = value;
        }
    }

    @Original("sort")
    private static native void sortChecked(float[] items, int from, int to);

    public static void sort(float[] items, int from, int to) {
        Bounds.checkArrayRange(from, to, items.length);
        sortChecked(items, from, to);
    }

    @Original("binarySearch")
    private static native int searchChecked(float[] items, int from, int to, float key);

    public static int binarySearch(float[] items, int from, int to, float key) {
        Bounds.checkArrayRange(from, to, items.length);
        return searchChecked(items, from, to, key);
    }

    public static void fill(double[] items, int from, int to, double value) {
        Bounds.checkArrayRange(from, to, items.length);
        for (int i = from; i < to; i++) {
            items[i] = value;
        }
    }

    @Original("sort")
    private static native void sortChecked(double[] items, int from, int to);

    public static void sort(double[] items, int from, int to) {
        Bounds.checkArrayRange(from, to, items.length);
        sortChecked(items, from, to);
    }

    @Original("binarySearch")
    private static native int searchChecked(double[] items, int from, int to, double key);

    public static int binarySearch(double[] items, int from, int to, double key) {
        Bounds.checkArrayRange(from, to, items.length);
        return searchChecked(items, from, to, key);
    }

    public static void fill(Object[] items, int from, int to, @Nullable Object value) {
        Bounds.checkArrayRange(from, to, items.length);
        for (int i = from; i < to; i++) {
            items[i] = value;
        }
    }

    @Original("sort")
    private static native <T> void sortChecked(T[] items, int from, int to, @Nullable Comparator<? super T> order);

    public static <T> void sort(T[] items, int from, int to, @Nullable Comparator<? super T> order) {
        Bounds.checkArrayRange(from, to, items.length);
        sortChecked(items, from, to, order);
    }

    @Original("binarySearch")
    private static native <T> int searchChecked(
            T[] items, int from, int to, T key, @Nullable Comparator<? super T> order);

    public static <T> int binarySearch(T[] items, int from, int to, T key, @Nullable Comparator<? super T> order) {
        Bounds.checkArrayRange(from, to, items.length);
        return searchChecked(items, from, to, key, order);
    }

    public static <T> void setAll(T[] items, IntFunction<? extends T> generator) {
        requireNonNull(generator);
        for (int i = 0; i < items.length; i++) {
            items[i] = generator.apply(i);
        }
    }

    public static void setAll(int[] items, IntUnaryOperator generator) {
        requireNonNull(generator);
        for (int i = 0; i < items.length; i++) {
            items[i] = generator.applyAsInt(i);
        }
    }

    public static void setAll(long[] items, IntToLongFunction generator) {
        requireNonNull(generator);
        for (int i = 0; i < items.length; i++) {
            items[i] = generator.applyAsLong(i);
        }
    }

    public static void setAll(double[] items, IntToDoubleFunction generator) {
        requireNonNull(generator);
        for (int i = 0; i < items.length; i++) {
            items[i] = generator.applyAsDouble(i);
        }
    }
}
