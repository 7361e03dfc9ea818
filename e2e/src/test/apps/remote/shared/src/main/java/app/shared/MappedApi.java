package app.shared;

import org.springframework.web.bind.annotation.*;

@RequestMapping("/api/mapped")
public interface MappedApi {
    @PatchMapping(path = "/{id:\\d+}", params = "v=2")
    long patch(@PathVariable long id, int add, @RequestParam String... tags);

    @RequestMapping(method = RequestMethod.DELETE)
    void clear();
}
