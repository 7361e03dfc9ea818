package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A balanced binary tree. Its users search it themselves, since each has its own order. */
final class RedBlackTree<K, V> {
    static final class Branch<K, V> extends KeyValue<K, V> {
        @Nullable
        Branch<K, V> left;

        @Nullable
        Branch<K, V> right;

        private @Nullable Branch<K, V> parent;
        private boolean isRed = true;

        Branch(K key, V value) {
            super(key, value);
        }

        @Nullable
        Branch<K, V> child(boolean isLeft) {
            return isLeft ? left : right;
        }

        private void setChild(boolean isLeft, @Nullable Branch<K, V> child) {
            if (isLeft) {
                left = child;
            } else {
                right = child;
            }
            if (child != null) {
                child.parent = this;
            }
        }

        @SuppressWarnings("ReferenceEquality") // Entries are equal by their contents.
        private boolean isLeftChild() {
            return parent != null && parent.left == this;
        }

        /** The first branch at or below this one, or the last. */
        Branch<K, V> outermost(boolean isLeft) {
            Branch<K, V> child = child(isLeft);
            return child == null ? this : child.outermost(isLeft);
        }

        /** The branch before this one in the tree's order, or the one after. */
        @Nullable
        Branch<K, V> neighbour(boolean isLeft) {
            Branch<K, V> child = child(isLeft);
            if (child != null) {
                return child.outermost(!isLeft);
            }
            Branch<K, V> branch = this;
            while (branch.parent != null && branch.isLeftChild() == isLeft) {
                branch = branch.parent;
            }
            return branch.parent;
        }
    }

    @Nullable
    Branch<K, V> root;

    /** Adds a leaf below a parent that has no child on that side, or as the root of an empty tree. */
    void attach(Branch<K, V> leaf, @Nullable Branch<K, V> parent, boolean isLeft) {
        if (parent == null) {
            root = leaf;
        } else {
            parent.setChild(isLeft, leaf);
        }
        Branch<K, V> branch = leaf;
        while (branch.parent != null && branch.parent.isRed) {
            Branch<K, V> above = branch.parent;
            Branch<K, V> grandparent = requireNonNull(above.parent);
            Branch<K, V> uncle = grandparent.child(!above.isLeftChild());
            grandparent.isRed = true;
            if (uncle != null && uncle.isRed) {
                above.isRed = uncle.isRed = false;
                branch = grandparent;
            } else {
                if (branch.isLeftChild() != above.isLeftChild()) {
                    rotateUp(branch);
                    above = branch;
                }
                above.isRed = false;
                rotateUp(above);
                break;
            }
        }
        requireNonNull(root).isRed = false;
    }

    /**
     * Removes a branch by relinking. No key or value is copied between branches, so iterators and entries stay valid.
     */
    void detach(Branch<K, V> branch) {
        // A branch with two children is replaced by its successor, which takes its colour. The tree is then rebalanced
        // where the successor was.
        Branch<K, V> moved = branch.left != null && branch.right != null ? branch.right.outermost(true) : branch;
        Branch<K, V> child = moved.left != null ? moved.left : moved.right;
        Branch<K, V> parent = moved.parent;
        boolean isLeft = moved.isLeftChild();
        boolean wasRed = moved.isRed;
        replace(moved, child);
        if (!isSame(moved, branch)) {
            replace(branch, moved);
            moved.setChild(true, branch.left);
            moved.setChild(false, branch.right);
            moved.isRed = branch.isRed;
            parent = isSame(parent, branch) ? moved : parent;
        }
        if (child != null) {
            child.isRed = false;
        } else if (!wasRed && parent != null) {
            restoreBlackHeight(parent, isLeft);
        }
    }

    /** One side of the parent has a black branch fewer than the other. */
    private void restoreBlackHeight(Branch<K, V> parent, boolean isLeft) {
        Branch<K, V> sibling = requireNonNull(parent.child(!isLeft));
        Branch<K, V> near = sibling.child(isLeft);
        Branch<K, V> far = sibling.child(!isLeft);
        if (sibling.isRed) {
            sibling.isRed = false;
            parent.isRed = true;
            rotateUp(sibling);
            restoreBlackHeight(parent, isLeft);
        } else if (far != null && far.isRed) {
            sibling.isRed = parent.isRed;
            parent.isRed = far.isRed = false;
            rotateUp(sibling);
        } else if (near != null && near.isRed) {
            near.isRed = false;
            sibling.isRed = true;
            rotateUp(near);
            restoreBlackHeight(parent, isLeft);
        } else {
            sibling.isRed = true;
            if (!parent.isRed && parent.parent != null) {
                restoreBlackHeight(parent.parent, parent.isLeftChild());
            } else {
                parent.isRed = false;
            }
        }
    }

    /** Rotates a branch into its parent's place. */
    private void rotateUp(Branch<K, V> branch) {
        Branch<K, V> parent = requireNonNull(branch.parent);
        boolean isLeft = branch.isLeftChild();
        replace(parent, branch);
        parent.setChild(isLeft, branch.child(!isLeft));
        branch.setChild(!isLeft, parent);
    }

    private void replace(Branch<K, V> branch, @Nullable Branch<K, V> other) {
        if (branch.parent != null) {
            branch.parent.setChild(branch.isLeftChild(), other);
            return;
        }
        root = other;
        if (other != null) {
            other.parent = null;
        }
    }

    @SuppressWarnings("ReferenceEquality") // Entries are equal by their contents.
    private static boolean isSame(@Nullable Branch<?, ?> first, Branch<?, ?> second) {
        return first == second;
    }
}
