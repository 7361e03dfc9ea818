package app.shared;

import java.util.List;

/** The API. The backend implements it, and the page calls it. */
public interface Talks {
    List<Talk> all();

    Talk vote(int id);
}
