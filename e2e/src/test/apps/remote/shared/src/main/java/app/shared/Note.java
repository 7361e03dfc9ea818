package app.shared;

import jakarta.validation.constraints.NotBlank;
import java.time.LocalDate;

public record Note(@NotBlank String text, LocalDate day) {}
