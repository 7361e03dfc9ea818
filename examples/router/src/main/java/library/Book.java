package library;

import java.util.List;

record Book(int id, String title, String author, int year) {
    static final List<Book> ALL = List.of(
            new Book(1, "Frankenstein", "Mary Shelley", 1818),
            new Book(2, "Persuasion", "Jane Austen", 1817),
            new Book(3, "Moby-Dick", "Herman Melville", 1851),
            new Book(4, "Middlemarch", "George Eliot", 1871),
            new Book(5, "Dracula", "Bram Stoker", 1897),
            new Book(6, "Jane Eyre", "Charlotte Brontë", 1847),
            new Book(7, "Kim", "Rudyard Kipling", 1901),
            new Book(8, "The Time Machine", "H. G. Wells", 1895));
}
