/* The micro:bit's memory, which the MPS2 also has. */
MEMORY {
    flash (rx) : ORIGIN = 0, LENGTH = 256K
    ram (rw) : ORIGIN = 0x20000000, LENGTH = 16K
}
ENTRY(reset)
SECTIONS {
    .text : { LONG(ORIGIN(ram) + LENGTH(ram)) KEEP(*(.vectors)) *(.text .text.* .rodata .rodata.*) . = ALIGN(4); } > flash
    .data : { data_start = .; *(.data .data.*) . = ALIGN(4); data_end = .; } > ram AT > flash
    .bss : { *(.bss .bss.* COMMON) . = ALIGN(4); bss_end = .; } > ram
    data_load = LOADADDR(.data);
    /DISCARD/ : { *(.ARM.exidx .ARM.exidx.*) }
}
