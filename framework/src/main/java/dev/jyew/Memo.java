package dev.jyew;

/**
 * A component that skips its render when the new record {@code equals} the old one. Use it only where props are not
 * changed in place: a list that was added to still equals itself.
 */
public interface Memo extends Component {}
