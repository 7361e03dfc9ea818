package life;

/** Conway's rules, on a board whose edges wrap around. */
final class Board {
    static final int WIDTH = 40;
    static final int HEIGHT = 22;

    private boolean[] cells = new boolean[WIDTH * HEIGHT];

    boolean isAlive(int cell) {
        return cells[cell];
    }

    void toggle(int cell) {
        cells[cell] = !cells[cell];
    }

    void fill(double density) {
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = Math.random() < density;
        }
    }

    void step() {
        boolean[] next = new boolean[cells.length];
        for (int cell = 0; cell < cells.length; cell++) {
            int around = aliveInBlock(cell % WIDTH, cell / WIDTH);
            next[cell] = around == 3 || (around == 4 && cells[cell]);
        }
        cells = next;
    }

    /** The living cells among this one and its eight neighbours. */
    private int aliveInBlock(int x, int y) {
        int count = 0;
        for (int i = 0; i < 9; i++) {
            count += cells[Math.floorMod(y + i / 3 - 1, HEIGHT) * WIDTH + Math.floorMod(x + i % 3 - 1, WIDTH)] ? 1 : 0;
        }
        return count;
    }
}
