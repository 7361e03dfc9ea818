package dev.jyew.compiler.link;

/**
 * The function that stands for a virtual call of one method. It is written anew for each module, as a search by the
 * receiver's class number, so a new class changes none of the callers.
 */
public final class Dispatcher extends Symbol {
    /** The method's name and descriptor, in whatever form the resolvers of {@link ClassSymbol} take. */
    public final Object method;

    final ClassSymbol owner;
    final TypeSymbol type;
    final int parameterCount;

    /** {@code parameterCount} includes the receiver. */
    public Dispatcher(ClassSymbol owner, Object method, TypeSymbol type, int parameterCount) {
        this.owner = owner;
        this.method = method;
        this.type = type;
        this.parameterCount = parameterCount;
    }
}
