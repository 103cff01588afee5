MEMORY {
    flash (rx) : ORIGIN = 0x80000000, LENGTH = 256K
    ram (rw) : ORIGIN = 0x80040000, LENGTH = 16K
}
ENTRY(reset)
SECTIONS {
    .text : { KEEP(*(.vectors)) *(.text .text.* .rodata .rodata.* .srodata .srodata.*) . = ALIGN(4); } > flash
    .data : { data_start = .; *(.data .data.* .sdata .sdata.*) . = ALIGN(4); data_end = .; } > ram AT > flash
    .bss : { *(.bss .bss.* .sbss .sbss.* COMMON) . = ALIGN(4); bss_end = .; } > ram
    data_load = LOADADDR(.data);
    stack_top = ORIGIN(ram) + LENGTH(ram);
    /DISCARD/ : { *(.eh_frame) }
}
