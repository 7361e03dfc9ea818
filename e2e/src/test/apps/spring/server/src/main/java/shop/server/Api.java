package shop.server;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import jakarta.validation.Valid;
import java.io.IOException;
import java.time.LocalDate;
import lombok.RequiredArgsConstructor;
import org.springframework.core.env.Environment;
import org.springframework.web.bind.annotation.*;
import shop.shared.Customer;

@RestController
@RequestMapping("/api")
@RequiredArgsConstructor
class Api {
    private final Accounts accounts;
    private final Environment environment;

    @GetMapping("/customers/{name}")
    Customer find(@PathVariable String name) {
        return accounts.toCustomer(
                new Accounts.Account(name, "ada@example.com", LocalDate.of(2020, 3, 1), "hidden", "London"));
    }

    @PostMapping("/customers")
    Customer save(@Valid @RequestBody Customer customer) {
        return customer;
    }

    @GetMapping("/login")
    void login(HttpSession session, HttpServletResponse response) throws IOException {
        session.setAttribute("user", "ada");
        response.sendRedirect("/api/me");
    }

    @GetMapping("/me")
    String me(HttpSession session) {
        return session.getAttribute("user") + " on " + environment.getProperty("shop.version");
    }
}
