package shop.shared;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import java.time.LocalDate;
import lombok.Builder;
import lombok.With;

@Builder
@With
public record Customer(
        @JsonProperty("full_name") @NotBlank String name,
        @NotBlank @Email String email,
        @JsonFormat(pattern = "dd.MM.yyyy") LocalDate since,
        @JsonIgnore String secret,
        Address address) {
    public String greeting() {
        return "Hello, " + name;
    }
}
