package conduit.api;

import org.springframework.web.bind.annotation.*;
import org.springframework.web.service.annotation.*;

@HttpExchange("/api/profiles/{username}")
public interface Profiles {
    record Profile(String username, String bio, String image, boolean following) {}

    record WithProfile(Profile profile) {}

    @GetExchange
    WithProfile find(@PathVariable String username);

    @PostExchange("/follow")
    WithProfile follow(@PathVariable String username);

    @DeleteExchange("/follow")
    WithProfile unfollow(@PathVariable String username);
}
