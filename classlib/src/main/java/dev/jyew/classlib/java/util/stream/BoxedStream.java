package dev.jyew.classlib.java.util.stream;

import java.util.stream.BaseStream;
import java.util.stream.Stream;

/** What the three streams of numbers share. Each works on a stream of boxes, so that an app has one implementation. */
abstract class BoxedStream<T, S extends BaseStream<T, S>> implements BaseStream<T, S> {
    final ObjectStream<T> elements;

    BoxedStream(ObjectStream<T> elements) {
        this.elements = elements;
    }

    abstract S wrap(ObjectStream<T> next);

    @Override
    public S sequential() {
        return wrap(elements.sequential());
    }

    @Override
    public S parallel() {
        return wrap(elements.parallel());
    }

    @Override
    public S unordered() {
        return wrap(elements.unordered());
    }

    @Override
    public S onClose(Runnable handler) {
        return wrap(elements.onClose(handler));
    }

    @Override
    public boolean isParallel() {
        return elements.isParallel();
    }

    @Override
    public void close() {
        elements.close();
    }

    public long count() {
        return elements.count();
    }

    public Stream<T> boxed() {
        return elements.map(element -> element);
    }
}
