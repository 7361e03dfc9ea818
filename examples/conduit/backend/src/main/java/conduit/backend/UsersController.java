package conduit.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import conduit.api.Users;
import dev.jyew.form.InvalidFieldException;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Transactional
class UsersController implements Users {
    private static final int BCRYPT_MAX_BYTES = 72;

    private final PasswordEncoder passwords = new BCryptPasswordEncoder();
    private final JdbcClient database;
    private final Tokens tokens;

    private record Credentials(long id, String passwordHash) {}

    UsersController(JdbcClient database, Tokens tokens) {
        this.database = database;
        this.tokens = tokens;
    }

    @Override
    @ResponseStatus(HttpStatus.CREATED)
    public WithUser<User> register(WithUser<Registration> body) {
        Registration user = body.user();
        checkNames(user.username(), user.email(), 0);
        long id = database.sql("select id from final table (insert into users (username, email, password_hash) values (?, ?, ?))")
                .params(user.username(), user.email(), hash(user.password()))
                .query(Long.class)
                .single();
        return user(id, tokens.issue(id));
    }

    @Override
    public WithUser<User> login(WithUser<Login> body) {
        long id = database.sql("select id, password_hash from users where email = ?")
                .param(body.user().email())
                .query(Credentials.class)
                .optional()
                .filter(found -> passwords.matches(body.user().password(), found.passwordHash()))
                .orElseThrow(() -> new InvalidFieldException("email or password", "is invalid"))
                .id();
        return user(id, tokens.issue(id));
    }

    @Override
    public WithUser<User> current() {
        return user(Security.visitor(), Security.token());
    }

    @Override
    public WithUser<User> update(WithUser<Settings> body) {
        Settings changes = body.user();
        long id = Security.visitor();
        checkNames(changes.username(), changes.email(), id);
        database.sql("""
                update users set username = coalesce(?, username), email = coalesce(?, email), bio = coalesce(?, bio),
                  image = coalesce(?, image), password_hash = coalesce(?, password_hash)
                where id = ?
                """)
                .params(changes.username(), changes.email(), changes.bio(), changes.image(),
                        changes.password() == null ? null : hash(changes.password()), id)
                .update();
        if (changes.password() == null) {
            return current();
        }
        tokens.revokeAll(id);
        return user(id, tokens.issue(id));
    }

    private String hash(String password) {
        if (password.getBytes(UTF_8).length > BCRYPT_MAX_BYTES) {
            throw new InvalidFieldException("password", "is too long");
        }
        return passwords.encode(password);
    }

    private void checkNames(String username, String email, long owner) {
        // A name is part of a profile's address.
        if (username != null && !username.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} ._-]*")) {
            throw new InvalidFieldException("username", "may only have letters, digits, spaces and . _ -");
        }
        requireFree("username", username, owner);
        requireFree("email", email, owner);
    }

    private void requireFree(String column, String value, long owner) {
        if (database.sql("select count(*) from users where " + column + " = ? and id <> ?").params(value, owner).query(Integer.class).single() > 0) {
            throw new InvalidFieldException(column, "has already been taken");
        }
    }

    private WithUser<User> user(long id, String token) {
        return new WithUser<>(database.sql("select email, cast(? as varchar) as token, username, bio, image from users where id = ?")
                .params(token, id)
                .query(User.class)
                .single());
    }
}
