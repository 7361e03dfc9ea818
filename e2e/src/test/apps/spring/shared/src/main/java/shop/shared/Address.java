package shop.shared;

import lombok.Data;

@Data
public class Address {
    private String city;
}
