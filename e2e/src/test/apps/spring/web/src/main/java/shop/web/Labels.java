package shop.web;

import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import shop.shared.Customer;

@Mapper
public interface Labels {
    record Label(String text) {}

    @Mapping(target = "text", source = "email")
    Label of(Customer customer);
}
