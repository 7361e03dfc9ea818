package conduit.backend;

import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The random tokens of signed-in users. The database holds only their hashes. */
@Repository
class Tokens {
    private static final String HASH = "rawtohex(hash('SHA-256', stringtoutf8(?)))";

    private final JdbcClient database;

    Tokens(JdbcClient database) {
        this.database = database;
    }

    String issue(long user) {
        String token = UUID.randomUUID().toString();
        database.sql("delete from tokens where expires_at < current_timestamp").update();
        database.sql("insert into tokens values (" + HASH + ", ?, current_timestamp + interval '30' day)").params(token, user).update();
        return token;
    }

    Optional<Long> userOf(String token) {
        return database.sql("select user_id from tokens where hash = " + HASH + " and expires_at > current_timestamp")
                .param(token)
                .query(Long.class)
                .optional();
    }

    void revokeAll(long user) {
        database.sql("delete from tokens where user_id = ?").param(user).update();
    }
}
