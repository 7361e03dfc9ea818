package dev.jyew.events;

/** The data that is being dragged, copied or pasted, by media type. */
public interface DataTransfer {
    String getData(String format);

    void setData(String format, String data);
}
