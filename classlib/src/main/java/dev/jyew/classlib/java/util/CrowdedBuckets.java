package dev.jyew.classlib.java.util;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.java.util.BucketMap.Node;
import org.jspecify.annotations.Nullable;

/**
 * Red-black trees for the buckets of a {@link HashMap} whose chains have grown long: the JVM's tree bins. A bucket
 * keeps its chain for iteration, in the JVM's order: the tree's root comes first, and a new node follows its parent.
 */
final class CrowdedBuckets<K, V> {
    private static final int LARGEST_WITHOUT_TREE = 6;

    private final HashMap<K, V> map;
    private @Nullable RedBlackTree<Node<K, V>, K>[] trees;

    CrowdedBuckets(HashMap<K, V> map) {
        this.map = map;
        trees = newTrees();
    }

    @SuppressWarnings("unchecked") // Java cannot make an array of a generic type.
    private @Nullable RedBlackTree<Node<K, V>, K>[] newTrees() {
        return (RedBlackTree<Node<K, V>, K>[]) new RedBlackTree<?, ?>[map.table.length];
    }

    boolean has(int hash) {
        return trees[map.bucketOf(hash)] != null;
    }

    private RedBlackTree<Node<K, V>, K> treeOf(int hash) {
        return requireNonNull(trees[map.bucketOf(hash)]);
    }

    /** Builds the tree for a bucket from its chain. */
    void treeify(int bucket) {
        RedBlackTree<Node<K, V>, K> tree = new RedBlackTree<>();
        trees[bucket] = tree;
        for (Node<K, V> node = map.table[bucket]; node != null; node = node.next) {
            attach(tree, node);
        }
        moveRootToStart(tree);
    }

    void insert(Node<K, V> node) {
        map.link(node, attach(treeOf(node.hash), node));
        moveRootToStart(treeOf(node.hash));
    }

    /** Adds a node to the tree. Returns its parent before rebalancing, or null for the first node. */
    private @Nullable Node<K, V> attach(RedBlackTree<Node<K, V>, K> tree, Node<K, V> node) {
        RedBlackTree.Branch<Node<K, V>, K> parent = null;
        boolean isLeft = false;
        for (var branch = tree.root; branch != null; branch = branch.child(isLeft)) {
            parent = branch;
            isLeft = compare(node.hash, node.key, branch.key) <= 0;
        }
        tree.attach(new RedBlackTree.Branch<>(node, node.key), parent, isLeft);
        return parent == null ? null : parent.key;
    }

    /** Zero if the keys cannot be told apart by their order. */
    @SuppressWarnings("unchecked") // Both are of one class.
    private static int compare(int hash, @Nullable Object key, Node<?, ?> node) {
        if (hash != node.hash) {
            return hash < node.hash ? -1 : 1;
        }
        return key instanceof Comparable<?> comparable && node.key != null && key.getClass() == node.key.getClass()
                ? ((Comparable<Object>) comparable).compareTo(node.key)
                : 0;
    }

    @Nullable
    Node<K, V> find(int hash, @Nullable Object key) {
        var branch = search(treeOf(hash).root, hash, key);
        return branch == null ? null : branch.key;
    }

    private RedBlackTree.@Nullable Branch<Node<K, V>, K> search(
            RedBlackTree.@Nullable Branch<Node<K, V>, K> branch, int hash, @Nullable Object key) {
        if (branch == null || (branch.key.hash == hash && map.isSameKey(key, branch.value))) {
            return branch;
        }
        int side = compare(hash, key, branch.key);
        var found = side <= 0 ? search(branch.left, hash, key) : null;
        return found == null && side >= 0 ? search(branch.right, hash, key) : found;
    }

    /** The node has already left its chain. */
    void deleted(Node<K, V> node, boolean whileIterating) {
        var tree = treeOf(node.hash);
        var root = requireNonNull(tree.root);
        boolean isSmall = root.right == null || root.left == null || root.left.left == null;
        if (map.table[map.bucketOf(node.hash)] == null || (isSmall && !whileIterating)) {
            trees[map.bucketOf(node.hash)] = null;
            return;
        }
        tree.detach(requireNonNull(search(root, node.hash, node.key)));
        if (!whileIterating) {
            moveRootToStart(tree);
        }
    }

    /** Updates the trees after the table has doubled and each chain has been split in two. */
    void split() {
        @Nullable RedBlackTree<Node<K, V>, K>[] old = trees;
        trees = newTrees();
        for (int bucket = 0; bucket < trees.length; bucket++) {
            int length = 0;
            for (Node<K, V> node = map.table[bucket]; node != null; node = node.next) {
                length++;
            }
            var tree = length > LARGEST_WITHOUT_TREE ? old[bucket & (old.length - 1)] : null;
            if (tree != null && map.table[bucket ^ old.length] == null) {
                trees[bucket] = tree;
            } else if (tree != null) {
                treeify(bucket);
            }
        }
    }

    private void moveRootToStart(RedBlackTree<Node<K, V>, K> tree) {
        Node<K, V> root = requireNonNull(tree.root).key;
        map.unlink(root);
        map.link(root, null);
    }
}
