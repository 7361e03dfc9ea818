package shop.server;

import java.time.LocalDate;
import lombok.Value;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import shop.shared.Customer;

@Mapper(componentModel = "spring")
public interface Accounts {
    @Value
    class Account {
        String name;
        String email;
        LocalDate since;
        String secret;
        String town;
    }

    @Mapping(target = "address.city", source = "town")
    Customer toCustomer(Account account);
}
