package dev.jyew.classlib.java.util;

import dev.jyew.classlib.Bounds;
import java.io.Serializable;
import java.util.AbstractSequentialList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A circular doubly linked list with a sentinel, {@code head}. Its reversed view shares the links and walks them
 * backwards.
 */
public class LinkedList<E> extends AbstractSequentialList<E> implements Deque<E>, Cloneable, Serializable {
    @SuppressWarnings("NullAway.Init") // The head has no item.
    private static final class Link<E> {
        E item;
        Link<E> earlier = this;
        Link<E> later = this;
    }

    private Link<E> head = new Link<>();
    private int size;

    /** The list that this is the reversed view of. */
    private @Nullable LinkedList<E> original;

    public LinkedList() {}

    public LinkedList(Collection<? extends E> source) {
        addAll(source);
    }

    private LinkedList<E> owner() {
        return original == null ? this : original;
    }

    private Link<E> step(Link<E> link, boolean isForward) {
        return isForward == (original == null) ? link.later : link.earlier;
    }

    private void resize(int change) {
        owner().size += change;
        modCount = ++owner().modCount;
    }

    private void insert(E item, Link<E> successor) {
        Link<E> link = new Link<>();
        link.item = item;
        link.later = original == null ? successor : successor.later;
        link.earlier = link.later.earlier;
        link.earlier.later = link.later.earlier = link;
        resize(1);
    }

    private E unlink(Link<E> link) {
        link.earlier.later = link.later;
        link.later.earlier = link.earlier;
        resize(-1);
        return link.item;
    }

    private Link<E> end(boolean isFirst) {
        if (isEmpty()) {
            throw new NoSuchElementException();
        }
        return step(head, isFirst);
    }

    /** The link at an index, or the sentinel if the index equals the size. */
    private Link<E> linkAt(int index) {
        Bounds.checkPosition(index, size());
        boolean isForward = index < size() / 2;
        Link<E> link = head;
        for (int steps = isForward ? index + 1 : size() - index; steps > 0; steps--) {
            link = step(link, isForward);
        }
        return link;
    }

    @Override
    public E set(int index, E item) {
        Link<E> link = linkAt(Objects.checkIndex(index, size()));
        E old = link.item;
        link.item = item;
        return old;
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> source) {
        Link<E> successor = linkAt(index);
        List<E> items = new ArrayList<>(source);
        items.forEach(item -> insert(item, successor));
        return !items.isEmpty();
    }

    @Override
    public boolean add(E item) {
        insert(item, head);
        return true;
    }

    @Override
    public boolean offerFirst(E item) {
        addFirst(item);
        return true;
    }

    @Override
    public void clear() {
        head.earlier = head.later = head;
        resize(-size());
    }

    public LinkedList<E> reversed() {
        if (original != null) {
            return original;
        }
        LinkedList<E> view = new LinkedList<>();
        view.head = head;
        view.original = this;
        return view;
    }

    @Override
    public ListIterator<E> listIterator(int start) {
        return new ListIterator<>() {
            private Link<E> next = linkAt(start);
            private Link<E> current = head;
            private int index = start;
            private int expectedModCount = owner().modCount;

            private void check(boolean hasItem) {
                Iterators.requireUnchanged(expectedModCount, owner().modCount);
                if (!hasItem) {
                    throw new NoSuchElementException();
                }
            }

            @Override
            public E next() {
                check(hasNext());
                current = next;
                next = step(next, true);
                index++;
                return current.item;
            }

            @Override
            public E previous() {
                check(hasPrevious());
                current = next = step(next, false);
                index--;
                return current.item;
            }

            @Override
            public void remove() {
                check(true);
                Iterators.requireRemovable(!current.equals(head));
                index -= current.equals(next) ? 0 : 1;
                next = step(current, true);
                unlink(current);
                changed();
            }

            @Override
            public void set(E item) {
                Iterators.requireRemovable(!current.equals(head));
                check(true);
                current.item = item;
            }

            @Override
            public void add(E item) {
                check(true);
                insert(item, next);
                index++;
                changed();
            }

            private void changed() {
                current = head;
                expectedModCount = modCount;
            }

            @Override
            public boolean hasNext() {
                return index < size();
            }

            @Override
            public boolean hasPrevious() {
                return index > 0;
            }

            @Override
            public int nextIndex() {
                return index;
            }

            @Override
            public int previousIndex() {
                return index - 1;
            }
        };
    }

    @Override
    public int size() {
        return owner().size;
    }

    @Override
    public E get(int index) {
        return linkAt(Objects.checkIndex(index, size())).item;
    }

    @Override
    public E remove(int index) {
        return unlink(linkAt(Objects.checkIndex(index, size())));
    }

    @Override
    public void add(int index, E item) {
        insert(item, linkAt(index));
    }

    @Override
    public boolean addAll(Collection<? extends E> source) {
        return addAll(size(), source);
    }

    @Override
    public void addFirst(E item) {
        insert(item, step(head, true));
    }

    @Override
    public void addLast(E item) {
        insert(item, head);
    }

    @Override
    public boolean offer(E item) {
        return add(item);
    }

    @Override
    public boolean offerLast(E item) {
        return add(item);
    }

    @Override
    public void push(E item) {
        addFirst(item);
    }

    @Override
    public E getFirst() {
        return end(true).item;
    }

    @Override
    public E getLast() {
        return end(false).item;
    }

    @Override
    public E element() {
        return getFirst();
    }

    @Override
    public E removeFirst() {
        return unlink(end(true));
    }

    @Override
    public E removeLast() {
        return unlink(end(false));
    }

    @Override
    public E remove() {
        return removeFirst();
    }

    @Override
    public E pop() {
        return removeFirst();
    }

    @Override
    public @Nullable E peekFirst() {
        return isEmpty() ? null : getFirst();
    }

    @Override
    public @Nullable E peekLast() {
        return isEmpty() ? null : getLast();
    }

    @Override
    public @Nullable E peek() {
        return peekFirst();
    }

    @Override
    public @Nullable E pollFirst() {
        return isEmpty() ? null : removeFirst();
    }

    @Override
    public @Nullable E pollLast() {
        return isEmpty() ? null : removeLast();
    }

    @Override
    public @Nullable E poll() {
        return pollFirst();
    }

    @Override
    public boolean removeFirstOccurrence(Object item) {
        return remove(item);
    }

    @Override
    public boolean removeLastOccurrence(Object item) {
        return reversed().remove(item);
    }

    @Override
    public Iterator<E> descendingIterator() {
        return reversed().iterator();
    }

    @Override
    public Object clone() {
        return new LinkedList<>(this);
    }
}
