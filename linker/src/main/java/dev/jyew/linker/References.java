package dev.jyew.linker;

import com.google.javascript.jscomp.NodeTraversal;
import com.google.javascript.jscomp.Scope;
import com.google.javascript.jscomp.Var;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names in one top-level statement, by what they refer to. */
final class References {
    /** The nodes that name a top-level declaration of the module, or an import. */
    final List<Node> topLevel = new ArrayList<>();

    final Set<String> globals = new HashSet<>();

    /** The nodes that name a local variable, with its number. Variables that are in scope together have different numbers. */
    final IdentityHashMap<Node, Integer> locals = new IdentityHashMap<>();

    static IdentityHashMap<Node, References> byStatement(EsModule module) {
        IdentityHashMap<Node, References> found = new IdentityHashMap<>();
        module.statements().forEach(statement -> found.put(statement, new References()));
        NodeTraversal.traverse(module.parser, module.script, new NodeTraversal.AbstractPostOrderCallback() {
            @Override
            public void visit(NodeTraversal traversal, Node node, @Nullable Node parent) {
                if (node.isName() && !node.getString().isEmpty()) {
                    Node statement = node;
                    while (!found.containsKey(statement)) {
                        statement = statement.getParent();
                    }
                    found.get(statement).add(node, traversal.getScope().getVar(node.getString()), module);
                }
            }
        });
        return found;
    }

    private void add(Node name, @Nullable Var variable, EsModule module) {
        if (variable == null
                ? module.imports.containsKey(name.getString())
                : variable.getScope().isModuleScope()) {
            topLevel.add(name);
        } else if (variable == null || variable.isArguments()) {
            globals.add(name.getString());
        } else {
            locals.put(name, numberOf(variable));
        }
    }

    private static int numberOf(Var variable) {
        int number = 0;
        for (Var sibling : variable.getScope().getVarIterable()) {
            if (sibling.equals(variable)) {
                break;
            }
            number++;
        }
        for (Scope outer = variable.getScope().getParent(); !outer.isModuleScope(); outer = outer.getParent()) {
            number += outer.getVarCount();
        }
        return number;
    }
}
