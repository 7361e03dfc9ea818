package conduit.backend;

import conduit.api.Profiles;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
class ProfilesController implements Profiles {
    /** What {@link #read} needs, from the table {@code users u} and the parameter {@code :visitor}. */
    static final String COLUMNS =
            "u.username, u.bio, u.image, exists (select 1 from follows where follower_id = :visitor and author_id = u.id) as following";

    private final JdbcClient database;

    ProfilesController(JdbcClient database) {
        this.database = database;
    }

    static Profile read(ResultSet row) throws SQLException {
        return new Profile(row.getString("username"), row.getString("bio"), row.getString("image"), row.getBoolean("following"));
    }

    private JdbcClient.StatementSpec sql(String username, String sql) {
        return database.sql(sql).param("visitor", Security.visitor()).param("username", username);
    }

    @Override
    public WithProfile find(String username) {
        return sql(username, "select " + COLUMNS + " from users u where username = :username")
                .query((row, index) -> new WithProfile(read(row)))
                .optional()
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }

    @Override
    public WithProfile follow(String username) {
        sql(username, "merge into follows select :visitor, id from users where username = :username").update();
        return find(username);
    }

    @Override
    public WithProfile unfollow(String username) {
        sql(username, "delete from follows where follower_id = :visitor and author_id = (select id from users where username = :username)").update();
        return find(username);
    }
}
