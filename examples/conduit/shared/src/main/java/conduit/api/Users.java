package conduit.api;

import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.service.annotation.*;

/** Signing up, signing in, and the visitor's own account. */
@HttpExchange("/api")
public interface Users {
    String PASSWORD_LENGTH = "must have {min} to {max} characters";

    record User(String email, String token, String username, String bio, String image) {}

    record Login(@NotBlank String email, @NotEmpty String password) {}

    record Registration(
            @NotBlank @Size(max = 40, message = "must have at most {max} characters") String username,
            @NotBlank @Email @Size(max = 254) String email,
            @NotNull @Size(min = 8, max = 64, message = PASSWORD_LENGTH) String password) {}

    /** What is null stays as it is. */
    record Settings(
            @Size(max = 2000) String image,
            @Size(min = 1, max = 40, message = "must have {min} to {max} characters") String username,
            @Size(max = 2000, message = "must have at most {max} characters") String bio,
            @Size(min = 1, max = 254, message = "must not be blank") @Email String email,
            @Size(min = 8, max = 64, message = PASSWORD_LENGTH) String password) {}

    /** The specification wraps each body in an object with one key. */
    record WithUser<T>(@NotNull @Valid T user) {}

    @PostExchange("/users")
    WithUser<User> register(@RequestBody @Valid WithUser<Registration> body);

    @PostExchange("/users/login")
    WithUser<User> login(@RequestBody @Valid WithUser<Login> body);

    @GetExchange("/user")
    WithUser<User> current();

    @PutExchange("/user")
    WithUser<User> update(@RequestBody @Valid WithUser<Settings> body);
}
