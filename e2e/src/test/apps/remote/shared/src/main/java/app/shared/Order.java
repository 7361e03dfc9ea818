package app.shared;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum Order {
    @JsonProperty("new")
    NEWEST
}
