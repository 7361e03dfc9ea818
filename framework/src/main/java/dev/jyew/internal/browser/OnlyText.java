package dev.jyew.internal.browser;

import org.teavm.jso.JSObject;

/**
 * The text of a hole that is its element's only child. A browser makes a script object for each node that a
 * script touches. So the first write goes through the element, and the text node is only looked up if it is needed later.
 */
final class OnlyText extends BrowserNode {
    private boolean isWritten;

    /** Whether {@link #node} is the text by now, and no longer the element. */
    private boolean isFound;

    OnlyText(JSObject element) {
        super(element);
    }

    @Override
    public JSObject raw() {
        if (!isFound) {
            node = Js.textIn(node, isWritten ? 1 : 0);
            isFound = true;
            isWritten = true;
        }
        return node;
    }

    @Override
    public void setText(String data) {
        if (isWritten || data.isEmpty()) {
            super.setText(data);
        } else {
            isWritten = true;
            Js.setContent(node, Js.string(data));
        }
    }

    @Override
    public void setNumber(int number) {
        if (isWritten) {
            super.setNumber(number);
        } else {
            isWritten = true;
            Js.setContent(node, number);
        }
    }
}
