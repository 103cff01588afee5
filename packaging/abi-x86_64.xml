<abi-corpus version='2.1' architecture='elf-amd-x86_64'>
  <elf-variable-symbols>
    <elf-symbol name='abi_NECK_BASIC_SIZE' size='117' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_CONSTRAINT_AVOID' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_CONSTRAINT_CONTENT' size='3' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_CONSTRAINT_DENSITY' size='2' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_CONSTRAINT_NONE' size='1' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_CONSTRAINT_SUM' size='5' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_COVERS_SIZE' size='5912' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_DONE' size='2' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_FORMAT_GAPS' size='3' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_FORMAT_JSONL' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_FORMAT_POSITIONS' size='2' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_FORMAT_SYMBOLS' size='1' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_HEADER_SIZE' size='97' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_NO_SEPARATOR' size='257' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_OK' size='1' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_PENDING' size='3' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_PRIVATE_CHANGED_CELL' size='10' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_PRIVATE_END_CELL' size='12' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_PRIVATE_TAG_BYTE' size='111' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_PRIVATE_WORD_CELL' size='11' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_RANK_SCRATCH_SIZE' size='480' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_SAVED_SIZE' size='68' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_SIMD_NEON' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_SIMD_PORTABLE' size='1' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_SIZE' size='262394' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_STATE_SIZE' size='250' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_TABLE_SIZE' size='262145' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_UNDER_REFLECTION' size='2' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_UNDER_REVCOMP' size='3' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_NECK_UNDER_ROTATION' size='1' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_error' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_binary_init' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_binary_step' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_composition_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_composition_first' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_composition_next' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_count_in' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_covers_check' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_covers_construct' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_covers_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_covers_init' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_covers_limit_simd' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_covers_next' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_covers_quick' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_covers_restore' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_covers_save' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_covers_smallest' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_covers_step' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_debruijn_fill' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_debruijn_init' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_debruijn_locate' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_debruijn_next_symbol' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_debruijn_seek' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_debruijn_window_at' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_density_init' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_density_step' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_effort' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_family_avoid' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_family_avoid_set' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_family_bracelet' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_family_charm' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_family_chord' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_family_content' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_family_cool' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_family_density' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_family_unlabeled' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_family_unrestricted' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_fill_bytes' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_fill_packed' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_fill_packed_with_periods' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_fill_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_for_each' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_for_each_by_positions' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_for_each_in' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_init' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_limit_simd' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_next' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_packing_init' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_packing_least_rotation' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_packing_least_rotations' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_packing_limit_simd' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_positions' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_rank' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_rank_in' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_restore' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_restore_in' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_sample' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_sample_in' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_save' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_seek' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_seek_in' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_sequence_limit_simd' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_shift' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_status_flash_message' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_status_message' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_step' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_step_by_positions' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_step_in' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_step_pruned' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_step_pruned_in' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_track_init' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_track_locate' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_track_reading_at' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_ucycle_fill' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_ucycle_init' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_ucycle_missing_symbol' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_unrank' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_unrank_in' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_word_brackets' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_word_canonical_root' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_word_canonicalize' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_word_cool_next' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_word_factor' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_word_is' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_word_least_rotation' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_word_orbit' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_word_orbit_member' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_word_period' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_neck_word_standard_split' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_object' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='abi_order' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-variable-symbols>
  <abi-instr address-size='64' path='probe.c' language='LANG_C99'>
    <type-decl name='char' size-in-bits='8' id='type-id-1'/>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='80' id='type-id-2'>
      <subrange length='10' type-id='type-id-3' id='type-id-4'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='888' id='type-id-5'>
      <subrange length='111' type-id='type-id-3' id='type-id-6'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='936' id='type-id-7'>
      <subrange length='117' type-id='type-id-3' id='type-id-8'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='88' id='type-id-9'>
      <subrange length='11' type-id='type-id-3' id='type-id-10'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='96' id='type-id-11'>
      <subrange length='12' type-id='type-id-3' id='type-id-12'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='8' id='type-id-13'>
      <subrange length='1' type-id='type-id-3' id='type-id-14'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='2000' id='type-id-15'>
      <subrange length='250' type-id='type-id-3' id='type-id-16'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='2056' id='type-id-17'>
      <subrange length='257' type-id='type-id-3' id='type-id-18'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='2097160' id='type-id-19'>
      <subrange length='262145' type-id='type-id-3' id='type-id-20'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='2099152' id='type-id-21'>
      <subrange length='262394' type-id='type-id-3' id='type-id-22'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='16' id='type-id-23'>
      <subrange length='2' type-id='type-id-3' id='type-id-24'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='24' id='type-id-25'>
      <subrange length='3' type-id='type-id-3' id='type-id-26'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='3840' id='type-id-27'>
      <subrange length='480' type-id='type-id-3' id='type-id-28'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='32' id='type-id-29'>
      <subrange length='4' type-id='type-id-3' id='type-id-30'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='47296' id='type-id-31'>
      <subrange length='5912' type-id='type-id-3' id='type-id-32'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='40' id='type-id-33'>
      <subrange length='5' type-id='type-id-3' id='type-id-34'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='544' id='type-id-35'>
      <subrange length='68' type-id='type-id-3' id='type-id-36'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='776' id='type-id-37'>
      <subrange length='97' type-id='type-id-3' id='type-id-38'/>
    </array-type-def>
    <enum-decl name='neck_error' id='type-id-39'>
      <underlying-type type-id='type-id-40'/>
      <enumerator name='NECK_ERROR_NULL' value='-1'/>
      <enumerator name='NECK_ERROR_UNINITIALISED' value='-2'/>
      <enumerator name='NECK_ERROR_MISALIGNED' value='-3'/>
      <enumerator name='NECK_ERROR_UNKNOWN_VALUE' value='-4'/>
      <enumerator name='NECK_ERROR_STRUCT_SIZE' value='-5'/>
      <enumerator name='NECK_ERROR_BUSY' value='-6'/>
      <enumerator name='NECK_ERROR_STORAGE' value='-7'/>
      <enumerator name='NECK_ERROR_BUFFER' value='-8'/>
      <enumerator name='NECK_ERROR_LENGTH' value='-9'/>
      <enumerator name='NECK_ERROR_ALPHABET' value='-10'/>
      <enumerator name='NECK_ERROR_DENSITY' value='-11'/>
      <enumerator name='NECK_ERROR_CONTENT' value='-12'/>
      <enumerator name='NECK_ERROR_PATTERN' value='-13'/>
      <enumerator name='NECK_ERROR_CONSTRAINT' value='-14'/>
      <enumerator name='NECK_ERROR_ORDER' value='-15'/>
      <enumerator name='NECK_ERROR_SHARD' value='-16'/>
      <enumerator name='NECK_ERROR_UP_TO' value='-17'/>
      <enumerator name='NECK_ERROR_NOT_BINARY' value='-18'/>
      <enumerator name='NECK_ERROR_CHORDS' value='-19'/>
      <enumerator name='NECK_ERROR_TOO_WIDE' value='-20'/>
      <enumerator name='NECK_ERROR_MIXED_LENGTHS' value='-21'/>
      <enumerator name='NECK_ERROR_TEXT_ALPHABET' value='-22'/>
      <enumerator name='NECK_ERROR_OVERFLOW' value='-23'/>
      <enumerator name='NECK_ERROR_NO_FORMULA' value='-24'/>
      <enumerator name='NECK_ERROR_FAMILY' value='-25'/>
      <enumerator name='NECK_ERROR_NO_WORD' value='-26'/>
      <enumerator name='NECK_ERROR_WORD_LENGTH' value='-27'/>
      <enumerator name='NECK_ERROR_SYMBOL' value='-28'/>
      <enumerator name='NECK_ERROR_WORD_CONTENT' value='-29'/>
      <enumerator name='NECK_ERROR_NOT_NECKLACE' value='-30'/>
      <enumerator name='NECK_ERROR_NOT_LYNDON' value='-31'/>
      <enumerator name='NECK_ERROR_INDEX' value='-32'/>
      <enumerator name='NECK_ERROR_NO_RANKING' value='-33'/>
      <enumerator name='NECK_ERROR_NO_SAMPLING' value='-34'/>
      <enumerator name='NECK_ERROR_EMPTY' value='-35'/>
      <enumerator name='NECK_ERROR_RANDOM' value='-36'/>
      <enumerator name='NECK_ERROR_DAMAGED' value='-37'/>
      <enumerator name='NECK_ERROR_OTHER_SPEC' value='-38'/>
      <enumerator name='NECK_ERROR_VERSION' value='-39'/>
      <enumerator name='NECK_ERROR_MODULUS' value='-40'/>
      <enumerator name='NECK_ERROR_COVER_SIZE' value='-41'/>
      <enumerator name='NECK_ERROR_RESIDUE' value='-42'/>
      <enumerator name='NECK_ERROR_PARTS' value='-43'/>
      <enumerator name='NECK_ERROR_NOT_DNA' value='-44'/>
      <enumerator name='NECK_ERROR_SHARDED' value='-45'/>
      <enumerator name='NECK_ERROR_OVERLAP' value='-46'/>
      <enumerator name='NECK_ERROR_TRACK_LENGTH' value='-50'/>
      <enumerator name='NECK_ERROR_OFF_TRACK' value='-51'/>
      <enumerator name='NECK_ERROR_SYMBOL_BITS' value='-55'/>
      <enumerator name='NECK_ERROR_QUICK_MODULUS' value='-56'/>
      <enumerator name='NECK_ERROR_AVOIDED_SET' value='-58'/>
      <enumerator name='NECK_ERROR_NO_DENSITY' value='-59'/>
      <enumerator name='NECK_ERROR_TOO_LARGE' value='-60'/>
      <enumerator name='NECK_ERROR_NOT_LEAST' value='-61'/>
      <enumerator name='NECK_ERROR_AVOIDED' value='-62'/>
      <enumerator name='NECK_ERROR_NOT_ASCII' value='-64'/>
      <enumerator name='NECK_ERROR_SUM' value='-67'/>
    </enum-decl>
    <enum-decl name='neck_object' id='type-id-41'>
      <underlying-type type-id='type-id-40'/>
      <enumerator name='NECK_OBJECT_NECKLACES' value='0'/>
      <enumerator name='NECK_OBJECT_LYNDON' value='1'/>
      <enumerator name='NECK_OBJECT_PRENECKLACES' value='2'/>
      <enumerator name='NECK_OBJECT_BRACELETS' value='3'/>
      <enumerator name='NECK_OBJECT_LYNDON_BRACELETS' value='4'/>
      <enumerator name='NECK_OBJECT_PERMUTATIONS' value='5'/>
      <enumerator name='NECK_OBJECT_UNLABELED' value='6'/>
      <enumerator name='NECK_OBJECT_UNLABELED_LYNDON' value='7'/>
      <enumerator name='NECK_OBJECT_CHARMS' value='8'/>
      <enumerator name='NECK_OBJECT_CHORDS' value='9'/>
    </enum-decl>
    <enum-decl name='neck_order' id='type-id-42'>
      <underlying-type type-id='type-id-40'/>
      <enumerator name='NECK_ORDER_LEX' value='0'/>
      <enumerator name='NECK_ORDER_REVLEX' value='1'/>
      <enumerator name='NECK_ORDER_COOL' value='2'/>
      <enumerator name='NECK_ORDER_SHORTLEX' value='3'/>
    </enum-decl>
    <type-decl name='int' size-in-bits='32' id='type-id-43'/>
    <array-type-def dimensions='1' type-id='type-id-44' size-in-bits='128' id='type-id-45'>
      <subrange length='2' type-id='type-id-3' id='type-id-24'/>
    </array-type-def>
    <class-decl name='neck_binary' size-in-bits='256' is-struct='yes' visibility='default' id='type-id-46'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='word' type-id='type-id-47' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='period' type-id='type-id-48' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='72'>
        <var-decl name='opaque' type-id='type-id-49' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='neck_cover_spec' size-in-bits='256' is-struct='yes' visibility='default' id='type-id-50'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='n' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='d' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='required_len' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='required' type-id='type-id-52' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='shard_index' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='shard_count' type-id='type-id-51' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='neck_covers' size-in-bits='64' is-struct='yes' visibility='default' id='type-id-53'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='opaque' type-id='type-id-47' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='neck_generator' size-in-bits='64' is-struct='yes' visibility='default' id='type-id-54'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='opaque' type-id='type-id-47' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='neck_item' size-in-bits='384' is-struct='yes' visibility='default' id='type-id-55'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='word' type-id='type-id-56' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='length' type-id='type-id-44' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='period' type-id='type-id-44' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='changed' type-id='type-id-44' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='reserved' type-id='type-id-45' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='neck_packing' size-in-bits='256' is-struct='yes' visibility='default' id='type-id-57'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='opaque' type-id='type-id-58' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='neck_rotation' size-in-bits='128' is-struct='yes' visibility='default' id='type-id-59'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='word' type-id='type-id-47' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='shift' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='period' type-id='type-id-51' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='neck_sequence' size-in-bits='64' is-struct='yes' visibility='default' id='type-id-60'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='opaque' type-id='type-id-47' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='neck_spec' size-in-bits='640' is-struct='yes' visibility='default' id='type-id-61'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='object' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='n' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='k' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='constraint' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='density' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='content' type-id='type-id-52' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='avoid' type-id='type-id-56' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='avoid_len' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='352'>
        <var-decl name='order' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='up_to' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='416'>
        <var-decl name='shard_index' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='shard_count' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='480'>
        <var-decl name='reserved' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='avoid_lens' type-id='type-id-62' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='avoid_count' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='608'>
        <var-decl name='sum' type-id='type-id-51' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='neck_text' size-in-bits='256' is-struct='yes' visibility='default' id='type-id-63'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='first_number' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='alphabet' type-id='type-id-64' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='separator' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='trailing' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='format' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='reserved' type-id='type-id-51' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='neck_track' size-in-bits='640' is-struct='yes' visibility='default' id='type-id-65'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='length' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='sensors' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='opaque' type-id='type-id-66' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='neck_u128' size-in-bits='128' is-struct='yes' visibility='default' id='type-id-67'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='low' type-id='type-id-47' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='high' type-id='type-id-47' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='__uint16_t' type-id='type-id-68' id='type-id-69'/>
    <typedef-decl name='__uint32_t' type-id='type-id-70' id='type-id-71'/>
    <typedef-decl name='__uint64_t' type-id='type-id-3' id='type-id-72'/>
    <typedef-decl name='__uint8_t' type-id='type-id-73' id='type-id-74'/>
    <typedef-decl name='neck_keep_fn' type-id='type-id-75' id='type-id-76'/>
    <typedef-decl name='neck_keep_positions_fn' type-id='type-id-77' id='type-id-78'/>
    <typedef-decl name='neck_random_fn' type-id='type-id-79' id='type-id-80'/>
    <typedef-decl name='neck_status' type-id='type-id-43' id='type-id-81'/>
    <typedef-decl name='neck_visit_fn' type-id='type-id-82' id='type-id-83'/>
    <typedef-decl name='size_t' type-id='type-id-3' id='type-id-44'/>
    <typedef-decl name='uint16_t' type-id='type-id-69' id='type-id-84'/>
    <typedef-decl name='uint32_t' type-id='type-id-71' id='type-id-51'/>
    <typedef-decl name='uint64_t' type-id='type-id-72' id='type-id-47'/>
    <typedef-decl name='uint8_t' type-id='type-id-74' id='type-id-48'/>
    <array-type-def dimensions='1' type-id='type-id-51' size-in-bits='576' id='type-id-66'>
      <subrange length='18' type-id='type-id-3' id='type-id-85'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-47' size-in-bits='256' id='type-id-58'>
      <subrange length='4' type-id='type-id-3' id='type-id-30'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-48' size-in-bits='184' id='type-id-49'>
      <subrange length='23' type-id='type-id-3' id='type-id-86'/>
    </array-type-def>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='type-id-40'/>
    <type-decl name='unsigned char' size-in-bits='8' id='type-id-73'/>
    <type-decl name='unsigned int' size-in-bits='32' id='type-id-70'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='type-id-3'/>
    <type-decl name='unsigned short int' size-in-bits='16' id='type-id-68'/>
    <pointer-type-def type-id='type-id-1' size-in-bits='64' id='type-id-87'/>
    <qualified-type-def type-id='type-id-1' const='yes' id='type-id-88'/>
    <pointer-type-def type-id='type-id-88' size-in-bits='64' id='type-id-64'/>
    <pointer-type-def type-id='type-id-89' size-in-bits='64' id='type-id-90'/>
    <qualified-type-def type-id='type-id-50' const='yes' id='type-id-91'/>
    <pointer-type-def type-id='type-id-91' size-in-bits='64' id='type-id-92'/>
    <qualified-type-def type-id='type-id-93' const='yes' id='type-id-94'/>
    <pointer-type-def type-id='type-id-94' size-in-bits='64' id='type-id-95'/>
    <pointer-type-def type-id='type-id-96' size-in-bits='64' id='type-id-97'/>
    <qualified-type-def type-id='type-id-55' const='yes' id='type-id-98'/>
    <pointer-type-def type-id='type-id-98' size-in-bits='64' id='type-id-99'/>
    <qualified-type-def type-id='type-id-57' const='yes' id='type-id-100'/>
    <pointer-type-def type-id='type-id-100' size-in-bits='64' id='type-id-101'/>
    <qualified-type-def type-id='type-id-61' const='yes' id='type-id-102'/>
    <pointer-type-def type-id='type-id-102' size-in-bits='64' id='type-id-103'/>
    <qualified-type-def type-id='type-id-63' const='yes' id='type-id-104'/>
    <pointer-type-def type-id='type-id-104' size-in-bits='64' id='type-id-105'/>
    <qualified-type-def type-id='type-id-65' const='yes' id='type-id-106'/>
    <pointer-type-def type-id='type-id-106' size-in-bits='64' id='type-id-107'/>
    <qualified-type-def type-id='type-id-84' const='yes' id='type-id-108'/>
    <pointer-type-def type-id='type-id-108' size-in-bits='64' id='type-id-52'/>
    <pointer-type-def type-id='type-id-52' size-in-bits='64' id='type-id-109'/>
    <qualified-type-def type-id='type-id-51' const='yes' id='type-id-110'/>
    <pointer-type-def type-id='type-id-110' size-in-bits='64' id='type-id-62'/>
    <qualified-type-def type-id='type-id-48' const='yes' id='type-id-111'/>
    <pointer-type-def type-id='type-id-111' size-in-bits='64' id='type-id-56'/>
    <pointer-type-def type-id='type-id-112' size-in-bits='64' id='type-id-82'/>
    <pointer-type-def type-id='type-id-113' size-in-bits='64' id='type-id-77'/>
    <pointer-type-def type-id='type-id-114' size-in-bits='64' id='type-id-75'/>
    <pointer-type-def type-id='type-id-43' size-in-bits='64' id='type-id-115'/>
    <pointer-type-def type-id='type-id-46' size-in-bits='64' id='type-id-116'/>
    <pointer-type-def type-id='type-id-53' size-in-bits='64' id='type-id-117'/>
    <pointer-type-def type-id='type-id-54' size-in-bits='64' id='type-id-118'/>
    <pointer-type-def type-id='type-id-55' size-in-bits='64' id='type-id-119'/>
    <pointer-type-def type-id='type-id-57' size-in-bits='64' id='type-id-120'/>
    <pointer-type-def type-id='type-id-59' size-in-bits='64' id='type-id-121'/>
    <pointer-type-def type-id='type-id-60' size-in-bits='64' id='type-id-122'/>
    <pointer-type-def type-id='type-id-65' size-in-bits='64' id='type-id-123'/>
    <pointer-type-def type-id='type-id-67' size-in-bits='64' id='type-id-124'/>
    <pointer-type-def type-id='type-id-44' size-in-bits='64' id='type-id-125'/>
    <pointer-type-def type-id='type-id-126' size-in-bits='64' id='type-id-127'/>
    <pointer-type-def type-id='type-id-128' size-in-bits='64' id='type-id-129'/>
    <pointer-type-def type-id='type-id-130' size-in-bits='64' id='type-id-131'/>
    <pointer-type-def type-id='type-id-132' size-in-bits='64' id='type-id-133'/>
    <pointer-type-def type-id='type-id-134' size-in-bits='64' id='type-id-135'/>
    <pointer-type-def type-id='type-id-136' size-in-bits='64' id='type-id-137'/>
    <pointer-type-def type-id='type-id-138' size-in-bits='64' id='type-id-139'/>
    <pointer-type-def type-id='type-id-140' size-in-bits='64' id='type-id-141'/>
    <pointer-type-def type-id='type-id-142' size-in-bits='64' id='type-id-143'/>
    <pointer-type-def type-id='type-id-144' size-in-bits='64' id='type-id-145'/>
    <pointer-type-def type-id='type-id-146' size-in-bits='64' id='type-id-147'/>
    <pointer-type-def type-id='type-id-148' size-in-bits='64' id='type-id-149'/>
    <pointer-type-def type-id='type-id-150' size-in-bits='64' id='type-id-151'/>
    <pointer-type-def type-id='type-id-152' size-in-bits='64' id='type-id-153'/>
    <pointer-type-def type-id='type-id-154' size-in-bits='64' id='type-id-155'/>
    <pointer-type-def type-id='type-id-156' size-in-bits='64' id='type-id-157'/>
    <pointer-type-def type-id='type-id-158' size-in-bits='64' id='type-id-159'/>
    <pointer-type-def type-id='type-id-160' size-in-bits='64' id='type-id-161'/>
    <pointer-type-def type-id='type-id-162' size-in-bits='64' id='type-id-163'/>
    <pointer-type-def type-id='type-id-164' size-in-bits='64' id='type-id-165'/>
    <pointer-type-def type-id='type-id-166' size-in-bits='64' id='type-id-167'/>
    <pointer-type-def type-id='type-id-168' size-in-bits='64' id='type-id-169'/>
    <pointer-type-def type-id='type-id-170' size-in-bits='64' id='type-id-171'/>
    <pointer-type-def type-id='type-id-172' size-in-bits='64' id='type-id-173'/>
    <pointer-type-def type-id='type-id-174' size-in-bits='64' id='type-id-175'/>
    <pointer-type-def type-id='type-id-176' size-in-bits='64' id='type-id-177'/>
    <pointer-type-def type-id='type-id-178' size-in-bits='64' id='type-id-179'/>
    <pointer-type-def type-id='type-id-180' size-in-bits='64' id='type-id-181'/>
    <pointer-type-def type-id='type-id-182' size-in-bits='64' id='type-id-183'/>
    <pointer-type-def type-id='type-id-184' size-in-bits='64' id='type-id-185'/>
    <pointer-type-def type-id='type-id-186' size-in-bits='64' id='type-id-187'/>
    <pointer-type-def type-id='type-id-188' size-in-bits='64' id='type-id-189'/>
    <pointer-type-def type-id='type-id-190' size-in-bits='64' id='type-id-191'/>
    <pointer-type-def type-id='type-id-192' size-in-bits='64' id='type-id-193'/>
    <pointer-type-def type-id='type-id-194' size-in-bits='64' id='type-id-195'/>
    <pointer-type-def type-id='type-id-196' size-in-bits='64' id='type-id-197'/>
    <pointer-type-def type-id='type-id-198' size-in-bits='64' id='type-id-199'/>
    <pointer-type-def type-id='type-id-200' size-in-bits='64' id='type-id-201'/>
    <pointer-type-def type-id='type-id-202' size-in-bits='64' id='type-id-203'/>
    <pointer-type-def type-id='type-id-204' size-in-bits='64' id='type-id-205'/>
    <pointer-type-def type-id='type-id-206' size-in-bits='64' id='type-id-207'/>
    <pointer-type-def type-id='type-id-208' size-in-bits='64' id='type-id-209'/>
    <pointer-type-def type-id='type-id-210' size-in-bits='64' id='type-id-211'/>
    <pointer-type-def type-id='type-id-212' size-in-bits='64' id='type-id-213'/>
    <pointer-type-def type-id='type-id-214' size-in-bits='64' id='type-id-215'/>
    <pointer-type-def type-id='type-id-216' size-in-bits='64' id='type-id-217'/>
    <pointer-type-def type-id='type-id-218' size-in-bits='64' id='type-id-219'/>
    <pointer-type-def type-id='type-id-220' size-in-bits='64' id='type-id-221'/>
    <pointer-type-def type-id='type-id-222' size-in-bits='64' id='type-id-223'/>
    <pointer-type-def type-id='type-id-224' size-in-bits='64' id='type-id-225'/>
    <pointer-type-def type-id='type-id-226' size-in-bits='64' id='type-id-227'/>
    <pointer-type-def type-id='type-id-228' size-in-bits='64' id='type-id-229'/>
    <pointer-type-def type-id='type-id-230' size-in-bits='64' id='type-id-231'/>
    <pointer-type-def type-id='type-id-232' size-in-bits='64' id='type-id-233'/>
    <pointer-type-def type-id='type-id-234' size-in-bits='64' id='type-id-235'/>
    <pointer-type-def type-id='type-id-236' size-in-bits='64' id='type-id-237'/>
    <pointer-type-def type-id='type-id-238' size-in-bits='64' id='type-id-239'/>
    <pointer-type-def type-id='type-id-240' size-in-bits='64' id='type-id-241'/>
    <pointer-type-def type-id='type-id-242' size-in-bits='64' id='type-id-243'/>
    <pointer-type-def type-id='type-id-244' size-in-bits='64' id='type-id-245'/>
    <pointer-type-def type-id='type-id-246' size-in-bits='64' id='type-id-247'/>
    <pointer-type-def type-id='type-id-248' size-in-bits='64' id='type-id-249'/>
    <pointer-type-def type-id='type-id-250' size-in-bits='64' id='type-id-251'/>
    <pointer-type-def type-id='type-id-252' size-in-bits='64' id='type-id-253'/>
    <pointer-type-def type-id='type-id-254' size-in-bits='64' id='type-id-255'/>
    <pointer-type-def type-id='type-id-256' size-in-bits='64' id='type-id-257'/>
    <pointer-type-def type-id='type-id-258' size-in-bits='64' id='type-id-259'/>
    <pointer-type-def type-id='type-id-260' size-in-bits='64' id='type-id-261'/>
    <pointer-type-def type-id='type-id-262' size-in-bits='64' id='type-id-79'/>
    <pointer-type-def type-id='type-id-84' size-in-bits='64' id='type-id-263'/>
    <pointer-type-def type-id='type-id-51' size-in-bits='64' id='type-id-264'/>
    <pointer-type-def type-id='type-id-47' size-in-bits='64' id='type-id-265'/>
    <pointer-type-def type-id='type-id-48' size-in-bits='64' id='type-id-266'/>
    <pointer-type-def type-id='type-id-267' size-in-bits='64' id='type-id-268'/>
    <class-decl name='neck_family' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-93'/>
    <type-decl name='void' id='type-id-267'/>
    <function-decl name='neck_binary_init' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-116'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_binary_step' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-116'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_covers_init' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-117'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-92'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_covers_step' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-117'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-109'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_covers_next' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-117'/>
      <parameter type-id='type-id-109'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_covers_count' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-117'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-264'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_covers_save' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-117'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_covers_restore' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-117'/>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_covers_construct' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-92'/>
      <parameter type-id='type-id-263'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_covers_smallest' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-92'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-263'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_covers_quick' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-263'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_covers_check' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-52'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-263'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_debruijn_init' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-122'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_debruijn_fill' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-122'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_debruijn_seek' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-122'/>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_debruijn_locate' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-124'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_debruijn_window_at' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-67'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_debruijn_next_symbol' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-266'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_ucycle_init' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-122'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-52'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_ucycle_fill' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-122'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_ucycle_missing_symbol' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-52'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-266'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_family_density' visibility='default' binding='global' size-in-bits='64'>
      <return type-id='type-id-95'/>
    </function-decl>
    <function-decl name='neck_family_unrestricted' visibility='default' binding='global' size-in-bits='64'>
      <return type-id='type-id-95'/>
    </function-decl>
    <function-decl name='neck_family_content' visibility='default' binding='global' size-in-bits='64'>
      <return type-id='type-id-95'/>
    </function-decl>
    <function-decl name='neck_family_avoid' visibility='default' binding='global' size-in-bits='64'>
      <return type-id='type-id-95'/>
    </function-decl>
    <function-decl name='neck_family_avoid_set' visibility='default' binding='global' size-in-bits='64'>
      <return type-id='type-id-95'/>
    </function-decl>
    <function-decl name='neck_family_cool' visibility='default' binding='global' size-in-bits='64'>
      <return type-id='type-id-95'/>
    </function-decl>
    <function-decl name='neck_family_bracelet' visibility='default' binding='global' size-in-bits='64'>
      <return type-id='type-id-95'/>
    </function-decl>
    <function-decl name='neck_family_charm' visibility='default' binding='global' size-in-bits='64'>
      <return type-id='type-id-95'/>
    </function-decl>
    <function-decl name='neck_family_unlabeled' visibility='default' binding='global' size-in-bits='64'>
      <return type-id='type-id-95'/>
    </function-decl>
    <function-decl name='neck_family_chord' visibility='default' binding='global' size-in-bits='64'>
      <return type-id='type-id-95'/>
    </function-decl>
    <function-decl name='neck_density_init' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_density_step' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-119'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_step_in' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-95'/>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-119'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_for_each_in' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-95'/>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-83'/>
      <parameter type-id='type-id-268'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_step_pruned_in' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-95'/>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-76'/>
      <parameter type-id='type-id-268'/>
      <parameter type-id='type-id-119'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_seek_in' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-95'/>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_restore_in' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-95'/>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_fill_packed' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_fill_packed_with_periods' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_fill_bytes' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_fill_text' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-105'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-87'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_init' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-103'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_next' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-119'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_step' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-119'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_positions' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-109'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_shift' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-125'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_seek' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_save' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_restore' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_status_message' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-81'/>
      <return type-id='type-id-64'/>
    </function-decl>
    <function-decl name='neck_status_flash_message' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-81'/>
      <return type-id='type-id-64'/>
    </function-decl>
    <function-decl name='neck_packing_init' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-120'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_packing_limit_simd' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-120'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_packing_least_rotation' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-101'/>
      <parameter type-id='type-id-47'/>
      <parameter type-id='type-id-121'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_packing_least_rotations' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-101'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_rank' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-103'/>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-124'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_unrank' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-103'/>
      <parameter type-id='type-id-67'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_sample' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-103'/>
      <parameter type-id='type-id-80'/>
      <parameter type-id='type-id-268'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_effort' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-103'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-125'/>
      <parameter type-id='type-id-265'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_count_in' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-103'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-124'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_rank_in' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-103'/>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-124'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_unrank_in' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-103'/>
      <parameter type-id='type-id-67'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_sample_in' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-103'/>
      <parameter type-id='type-id-80'/>
      <parameter type-id='type-id-268'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_limit_simd' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_sequence_limit_simd' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-122'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_covers_limit_simd' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-117'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_count' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-103'/>
      <parameter type-id='type-id-124'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_track_init' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-123'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_track_locate' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-107'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-264'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_track_reading_at' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-107'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-264'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_step_pruned' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-76'/>
      <parameter type-id='type-id-268'/>
      <parameter type-id='type-id-119'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_step_by_positions' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-78'/>
      <parameter type-id='type-id-268'/>
      <parameter type-id='type-id-119'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_for_each' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-76'/>
      <parameter type-id='type-id-83'/>
      <parameter type-id='type-id-268'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_for_each_by_positions' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-78'/>
      <parameter type-id='type-id-83'/>
      <parameter type-id='type-id-268'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_word_is' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-115'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_word_period' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_word_least_rotation' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_word_canonicalize' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_word_canonical_root' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_word_orbit' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-125'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_word_orbit_member' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-266'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_word_factor' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_word_standard_split' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_word_brackets' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-263'/>
      <parameter type-id='type-id-263'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_word_cool_next' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_composition_first' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-62'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-264'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_composition_next' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-264'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <function-decl name='neck_composition_count' visibility='default' binding='global' size-in-bits='64'>
      <parameter type-id='type-id-62'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-124'/>
      <return type-id='type-id-81'/>
    </function-decl>
    <var-decl name='abi_neck_binary_init' type-id='type-id-183' mangled-name='abi_neck_binary_init' visibility='default' elf-symbol-id='abi_neck_binary_init'/>
    <var-decl name='abi_neck_binary_step' type-id='type-id-181' mangled-name='abi_neck_binary_step' visibility='default' elf-symbol-id='abi_neck_binary_step'/>
    <var-decl name='abi_neck_covers_init' type-id='type-id-189' mangled-name='abi_neck_covers_init' visibility='default' elf-symbol-id='abi_neck_covers_init'/>
    <var-decl name='abi_neck_covers_step' type-id='type-id-193' mangled-name='abi_neck_covers_step' visibility='default' elf-symbol-id='abi_neck_covers_step'/>
    <var-decl name='abi_neck_covers_next' type-id='type-id-185' mangled-name='abi_neck_covers_next' visibility='default' elf-symbol-id='abi_neck_covers_next'/>
    <var-decl name='abi_neck_covers_count' type-id='type-id-195' mangled-name='abi_neck_covers_count' visibility='default' elf-symbol-id='abi_neck_covers_count'/>
    <var-decl name='abi_neck_covers_save' type-id='type-id-197' mangled-name='abi_neck_covers_save' visibility='default' elf-symbol-id='abi_neck_covers_save'/>
    <var-decl name='abi_neck_covers_restore' type-id='type-id-187' mangled-name='abi_neck_covers_restore' visibility='default' elf-symbol-id='abi_neck_covers_restore'/>
    <var-decl name='abi_neck_covers_construct' type-id='type-id-127' mangled-name='abi_neck_covers_construct' visibility='default' elf-symbol-id='abi_neck_covers_construct'/>
    <var-decl name='abi_neck_covers_smallest' type-id='type-id-129' mangled-name='abi_neck_covers_smallest' visibility='default' elf-symbol-id='abi_neck_covers_smallest'/>
    <var-decl name='abi_neck_covers_quick' type-id='type-id-255' mangled-name='abi_neck_covers_quick' visibility='default' elf-symbol-id='abi_neck_covers_quick'/>
    <var-decl name='abi_neck_covers_check' type-id='type-id-251' mangled-name='abi_neck_covers_check' visibility='default' elf-symbol-id='abi_neck_covers_check'/>
    <var-decl name='abi_neck_debruijn_init' type-id='type-id-239' mangled-name='abi_neck_debruijn_init' visibility='default' elf-symbol-id='abi_neck_debruijn_init'/>
    <var-decl name='abi_neck_debruijn_fill' type-id='type-id-243' mangled-name='abi_neck_debruijn_fill' visibility='default' elf-symbol-id='abi_neck_debruijn_fill'/>
    <var-decl name='abi_neck_debruijn_seek' type-id='type-id-235' mangled-name='abi_neck_debruijn_seek' visibility='default' elf-symbol-id='abi_neck_debruijn_seek'/>
    <var-decl name='abi_neck_debruijn_locate' type-id='type-id-175' mangled-name='abi_neck_debruijn_locate' visibility='default' elf-symbol-id='abi_neck_debruijn_locate'/>
    <var-decl name='abi_neck_debruijn_window_at' type-id='type-id-247' mangled-name='abi_neck_debruijn_window_at' visibility='default' elf-symbol-id='abi_neck_debruijn_window_at'/>
    <var-decl name='abi_neck_debruijn_next_symbol' type-id='type-id-177' mangled-name='abi_neck_debruijn_next_symbol' visibility='default' elf-symbol-id='abi_neck_debruijn_next_symbol'/>
    <var-decl name='abi_neck_ucycle_init' type-id='type-id-237' mangled-name='abi_neck_ucycle_init' visibility='default' elf-symbol-id='abi_neck_ucycle_init'/>
    <var-decl name='abi_neck_ucycle_fill' type-id='type-id-243' mangled-name='abi_neck_ucycle_fill' visibility='default' elf-symbol-id='abi_neck_ucycle_fill'/>
    <var-decl name='abi_neck_ucycle_missing_symbol' type-id='type-id-165' mangled-name='abi_neck_ucycle_missing_symbol' visibility='default' elf-symbol-id='abi_neck_ucycle_missing_symbol'/>
    <var-decl name='abi_neck_family_density' type-id='type-id-97' mangled-name='abi_neck_family_density' visibility='default' elf-symbol-id='abi_neck_family_density'/>
    <var-decl name='abi_neck_family_unrestricted' type-id='type-id-97' mangled-name='abi_neck_family_unrestricted' visibility='default' elf-symbol-id='abi_neck_family_unrestricted'/>
    <var-decl name='abi_neck_family_content' type-id='type-id-97' mangled-name='abi_neck_family_content' visibility='default' elf-symbol-id='abi_neck_family_content'/>
    <var-decl name='abi_neck_family_avoid' type-id='type-id-97' mangled-name='abi_neck_family_avoid' visibility='default' elf-symbol-id='abi_neck_family_avoid'/>
    <var-decl name='abi_neck_family_avoid_set' type-id='type-id-97' mangled-name='abi_neck_family_avoid_set' visibility='default' elf-symbol-id='abi_neck_family_avoid_set'/>
    <var-decl name='abi_neck_family_cool' type-id='type-id-97' mangled-name='abi_neck_family_cool' visibility='default' elf-symbol-id='abi_neck_family_cool'/>
    <var-decl name='abi_neck_family_bracelet' type-id='type-id-97' mangled-name='abi_neck_family_bracelet' visibility='default' elf-symbol-id='abi_neck_family_bracelet'/>
    <var-decl name='abi_neck_family_charm' type-id='type-id-97' mangled-name='abi_neck_family_charm' visibility='default' elf-symbol-id='abi_neck_family_charm'/>
    <var-decl name='abi_neck_family_unlabeled' type-id='type-id-97' mangled-name='abi_neck_family_unlabeled' visibility='default' elf-symbol-id='abi_neck_family_unlabeled'/>
    <var-decl name='abi_neck_family_chord' type-id='type-id-97' mangled-name='abi_neck_family_chord' visibility='default' elf-symbol-id='abi_neck_family_chord'/>
    <var-decl name='abi_neck_density_init' type-id='type-id-215' mangled-name='abi_neck_density_init' visibility='default' elf-symbol-id='abi_neck_density_init'/>
    <var-decl name='abi_neck_density_step' type-id='type-id-219' mangled-name='abi_neck_density_step' visibility='default' elf-symbol-id='abi_neck_density_step'/>
    <var-decl name='abi_neck_step_in' type-id='type-id-135' mangled-name='abi_neck_step_in' visibility='default' elf-symbol-id='abi_neck_step_in'/>
    <var-decl name='abi_neck_for_each_in' type-id='type-id-133' mangled-name='abi_neck_for_each_in' visibility='default' elf-symbol-id='abi_neck_for_each_in'/>
    <var-decl name='abi_neck_step_pruned_in' type-id='type-id-137' mangled-name='abi_neck_step_pruned_in' visibility='default' elf-symbol-id='abi_neck_step_pruned_in'/>
    <var-decl name='abi_neck_seek_in' type-id='type-id-131' mangled-name='abi_neck_seek_in' visibility='default' elf-symbol-id='abi_neck_seek_in'/>
    <var-decl name='abi_neck_restore_in' type-id='type-id-131' mangled-name='abi_neck_restore_in' visibility='default' elf-symbol-id='abi_neck_restore_in'/>
    <var-decl name='abi_neck_fill_packed' type-id='type-id-225' mangled-name='abi_neck_fill_packed' visibility='default' elf-symbol-id='abi_neck_fill_packed'/>
    <var-decl name='abi_neck_fill_packed_with_periods' type-id='type-id-227' mangled-name='abi_neck_fill_packed_with_periods' visibility='default' elf-symbol-id='abi_neck_fill_packed_with_periods'/>
    <var-decl name='abi_neck_fill_bytes' type-id='type-id-229' mangled-name='abi_neck_fill_bytes' visibility='default' elf-symbol-id='abi_neck_fill_bytes'/>
    <var-decl name='abi_neck_fill_text' type-id='type-id-199' mangled-name='abi_neck_fill_text' visibility='default' elf-symbol-id='abi_neck_fill_text'/>
    <var-decl name='abi_neck_init' type-id='type-id-213' mangled-name='abi_neck_init' visibility='default' elf-symbol-id='abi_neck_init'/>
    <var-decl name='abi_neck_next' type-id='type-id-205' mangled-name='abi_neck_next' visibility='default' elf-symbol-id='abi_neck_next'/>
    <var-decl name='abi_neck_step' type-id='type-id-219' mangled-name='abi_neck_step' visibility='default' elf-symbol-id='abi_neck_step'/>
    <var-decl name='abi_neck_positions' type-id='type-id-201' mangled-name='abi_neck_positions' visibility='default' elf-symbol-id='abi_neck_positions'/>
    <var-decl name='abi_neck_shift' type-id='type-id-207' mangled-name='abi_neck_shift' visibility='default' elf-symbol-id='abi_neck_shift'/>
    <var-decl name='abi_neck_seek' type-id='type-id-203' mangled-name='abi_neck_seek' visibility='default' elf-symbol-id='abi_neck_seek'/>
    <var-decl name='abi_neck_save' type-id='type-id-229' mangled-name='abi_neck_save' visibility='default' elf-symbol-id='abi_neck_save'/>
    <var-decl name='abi_neck_restore' type-id='type-id-203' mangled-name='abi_neck_restore' visibility='default' elf-symbol-id='abi_neck_restore'/>
    <var-decl name='abi_neck_status_message' type-id='type-id-90' mangled-name='abi_neck_status_message' visibility='default' elf-symbol-id='abi_neck_status_message'/>
    <var-decl name='abi_neck_status_flash_message' type-id='type-id-90' mangled-name='abi_neck_status_flash_message' visibility='default' elf-symbol-id='abi_neck_status_flash_message'/>
    <var-decl name='abi_neck_packing_init' type-id='type-id-233' mangled-name='abi_neck_packing_init' visibility='default' elf-symbol-id='abi_neck_packing_init'/>
    <var-decl name='abi_neck_packing_limit_simd' type-id='type-id-231' mangled-name='abi_neck_packing_limit_simd' visibility='default' elf-symbol-id='abi_neck_packing_limit_simd'/>
    <var-decl name='abi_neck_packing_least_rotation' type-id='type-id-139' mangled-name='abi_neck_packing_least_rotation' visibility='default' elf-symbol-id='abi_neck_packing_least_rotation'/>
    <var-decl name='abi_neck_packing_least_rotations' type-id='type-id-141' mangled-name='abi_neck_packing_least_rotations' visibility='default' elf-symbol-id='abi_neck_packing_least_rotations'/>
    <var-decl name='abi_neck_rank' type-id='type-id-143' mangled-name='abi_neck_rank' visibility='default' elf-symbol-id='abi_neck_rank'/>
    <var-decl name='abi_neck_unrank' type-id='type-id-147' mangled-name='abi_neck_unrank' visibility='default' elf-symbol-id='abi_neck_unrank'/>
    <var-decl name='abi_neck_sample' type-id='type-id-153' mangled-name='abi_neck_sample' visibility='default' elf-symbol-id='abi_neck_sample'/>
    <var-decl name='abi_neck_effort' type-id='type-id-155' mangled-name='abi_neck_effort' visibility='default' elf-symbol-id='abi_neck_effort'/>
    <var-decl name='abi_neck_count_in' type-id='type-id-157' mangled-name='abi_neck_count_in' visibility='default' elf-symbol-id='abi_neck_count_in'/>
    <var-decl name='abi_neck_rank_in' type-id='type-id-143' mangled-name='abi_neck_rank_in' visibility='default' elf-symbol-id='abi_neck_rank_in'/>
    <var-decl name='abi_neck_unrank_in' type-id='type-id-149' mangled-name='abi_neck_unrank_in' visibility='default' elf-symbol-id='abi_neck_unrank_in'/>
    <var-decl name='abi_neck_sample_in' type-id='type-id-151' mangled-name='abi_neck_sample_in' visibility='default' elf-symbol-id='abi_neck_sample_in'/>
    <var-decl name='abi_neck_limit_simd' type-id='type-id-217' mangled-name='abi_neck_limit_simd' visibility='default' elf-symbol-id='abi_neck_limit_simd'/>
    <var-decl name='abi_neck_sequence_limit_simd' type-id='type-id-241' mangled-name='abi_neck_sequence_limit_simd' visibility='default' elf-symbol-id='abi_neck_sequence_limit_simd'/>
    <var-decl name='abi_neck_covers_limit_simd' type-id='type-id-191' mangled-name='abi_neck_covers_limit_simd' visibility='default' elf-symbol-id='abi_neck_covers_limit_simd'/>
    <var-decl name='abi_neck_count' type-id='type-id-145' mangled-name='abi_neck_count' visibility='default' elf-symbol-id='abi_neck_count'/>
    <var-decl name='abi_neck_track_init' type-id='type-id-245' mangled-name='abi_neck_track_init' visibility='default' elf-symbol-id='abi_neck_track_init'/>
    <var-decl name='abi_neck_track_locate' type-id='type-id-159' mangled-name='abi_neck_track_locate' visibility='default' elf-symbol-id='abi_neck_track_locate'/>
    <var-decl name='abi_neck_track_reading_at' type-id='type-id-159' mangled-name='abi_neck_track_reading_at' visibility='default' elf-symbol-id='abi_neck_track_reading_at'/>
    <var-decl name='abi_neck_step_pruned' type-id='type-id-221' mangled-name='abi_neck_step_pruned' visibility='default' elf-symbol-id='abi_neck_step_pruned'/>
    <var-decl name='abi_neck_step_by_positions' type-id='type-id-223' mangled-name='abi_neck_step_by_positions' visibility='default' elf-symbol-id='abi_neck_step_by_positions'/>
    <var-decl name='abi_neck_for_each' type-id='type-id-209' mangled-name='abi_neck_for_each' visibility='default' elf-symbol-id='abi_neck_for_each'/>
    <var-decl name='abi_neck_for_each_by_positions' type-id='type-id-211' mangled-name='abi_neck_for_each_by_positions' visibility='default' elf-symbol-id='abi_neck_for_each_by_positions'/>
    <var-decl name='abi_neck_word_is' type-id='type-id-253' mangled-name='abi_neck_word_is' visibility='default' elf-symbol-id='abi_neck_word_is'/>
    <var-decl name='abi_neck_word_period' type-id='type-id-167' mangled-name='abi_neck_word_period' visibility='default' elf-symbol-id='abi_neck_word_period'/>
    <var-decl name='abi_neck_word_least_rotation' type-id='type-id-167' mangled-name='abi_neck_word_least_rotation' visibility='default' elf-symbol-id='abi_neck_word_least_rotation'/>
    <var-decl name='abi_neck_word_canonicalize' type-id='type-id-259' mangled-name='abi_neck_word_canonicalize' visibility='default' elf-symbol-id='abi_neck_word_canonicalize'/>
    <var-decl name='abi_neck_word_canonical_root' type-id='type-id-261' mangled-name='abi_neck_word_canonical_root' visibility='default' elf-symbol-id='abi_neck_word_canonical_root'/>
    <var-decl name='abi_neck_word_orbit' type-id='type-id-171' mangled-name='abi_neck_word_orbit' visibility='default' elf-symbol-id='abi_neck_word_orbit'/>
    <var-decl name='abi_neck_word_orbit_member' type-id='type-id-173' mangled-name='abi_neck_word_orbit_member' visibility='default' elf-symbol-id='abi_neck_word_orbit_member'/>
    <var-decl name='abi_neck_word_factor' type-id='type-id-169' mangled-name='abi_neck_word_factor' visibility='default' elf-symbol-id='abi_neck_word_factor'/>
    <var-decl name='abi_neck_word_standard_split' type-id='type-id-167' mangled-name='abi_neck_word_standard_split' visibility='default' elf-symbol-id='abi_neck_word_standard_split'/>
    <var-decl name='abi_neck_word_brackets' type-id='type-id-179' mangled-name='abi_neck_word_brackets' visibility='default' elf-symbol-id='abi_neck_word_brackets'/>
    <var-decl name='abi_neck_word_cool_next' type-id='type-id-257' mangled-name='abi_neck_word_cool_next' visibility='default' elf-symbol-id='abi_neck_word_cool_next'/>
    <var-decl name='abi_neck_composition_first' type-id='type-id-163' mangled-name='abi_neck_composition_first' visibility='default' elf-symbol-id='abi_neck_composition_first'/>
    <var-decl name='abi_neck_composition_next' type-id='type-id-249' mangled-name='abi_neck_composition_next' visibility='default' elf-symbol-id='abi_neck_composition_next'/>
    <var-decl name='abi_neck_composition_count' type-id='type-id-161' mangled-name='abi_neck_composition_count' visibility='default' elf-symbol-id='abi_neck_composition_count'/>
    <var-decl name='abi_error' type-id='type-id-39' mangled-name='abi_error' visibility='default' elf-symbol-id='abi_error'/>
    <var-decl name='abi_object' type-id='type-id-41' mangled-name='abi_object' visibility='default' elf-symbol-id='abi_object'/>
    <var-decl name='abi_order' type-id='type-id-42' mangled-name='abi_order' visibility='default' elf-symbol-id='abi_order'/>
    <var-decl name='abi_NECK_HEADER_SIZE' type-id='type-id-37' mangled-name='abi_NECK_HEADER_SIZE' visibility='default' elf-symbol-id='abi_NECK_HEADER_SIZE'/>
    <var-decl name='abi_NECK_TABLE_SIZE' type-id='type-id-19' mangled-name='abi_NECK_TABLE_SIZE' visibility='default' elf-symbol-id='abi_NECK_TABLE_SIZE'/>
    <var-decl name='abi_NECK_NO_SEPARATOR' type-id='type-id-17' mangled-name='abi_NECK_NO_SEPARATOR' visibility='default' elf-symbol-id='abi_NECK_NO_SEPARATOR'/>
    <var-decl name='abi_NECK_FORMAT_SYMBOLS' type-id='type-id-13' mangled-name='abi_NECK_FORMAT_SYMBOLS' visibility='default' elf-symbol-id='abi_NECK_FORMAT_SYMBOLS'/>
    <var-decl name='abi_NECK_FORMAT_POSITIONS' type-id='type-id-23' mangled-name='abi_NECK_FORMAT_POSITIONS' visibility='default' elf-symbol-id='abi_NECK_FORMAT_POSITIONS'/>
    <var-decl name='abi_NECK_FORMAT_GAPS' type-id='type-id-25' mangled-name='abi_NECK_FORMAT_GAPS' visibility='default' elf-symbol-id='abi_NECK_FORMAT_GAPS'/>
    <var-decl name='abi_NECK_FORMAT_JSONL' type-id='type-id-29' mangled-name='abi_NECK_FORMAT_JSONL' visibility='default' elf-symbol-id='abi_NECK_FORMAT_JSONL'/>
    <var-decl name='abi_NECK_PRIVATE_TAG_BYTE' type-id='type-id-5' mangled-name='abi_NECK_PRIVATE_TAG_BYTE' visibility='default' elf-symbol-id='abi_NECK_PRIVATE_TAG_BYTE'/>
    <var-decl name='abi_NECK_PRIVATE_CHANGED_CELL' type-id='type-id-2' mangled-name='abi_NECK_PRIVATE_CHANGED_CELL' visibility='default' elf-symbol-id='abi_NECK_PRIVATE_CHANGED_CELL'/>
    <var-decl name='abi_NECK_PRIVATE_WORD_CELL' type-id='type-id-9' mangled-name='abi_NECK_PRIVATE_WORD_CELL' visibility='default' elf-symbol-id='abi_NECK_PRIVATE_WORD_CELL'/>
    <var-decl name='abi_NECK_PRIVATE_END_CELL' type-id='type-id-11' mangled-name='abi_NECK_PRIVATE_END_CELL' visibility='default' elf-symbol-id='abi_NECK_PRIVATE_END_CELL'/>
    <var-decl name='abi_NECK_SIMD_PORTABLE' type-id='type-id-13' mangled-name='abi_NECK_SIMD_PORTABLE' visibility='default' elf-symbol-id='abi_NECK_SIMD_PORTABLE'/>
    <var-decl name='abi_NECK_SIMD_NEON' type-id='type-id-29' mangled-name='abi_NECK_SIMD_NEON' visibility='default' elf-symbol-id='abi_NECK_SIMD_NEON'/>
    <var-decl name='abi_NECK_CONSTRAINT_NONE' type-id='type-id-13' mangled-name='abi_NECK_CONSTRAINT_NONE' visibility='default' elf-symbol-id='abi_NECK_CONSTRAINT_NONE'/>
    <var-decl name='abi_NECK_CONSTRAINT_DENSITY' type-id='type-id-23' mangled-name='abi_NECK_CONSTRAINT_DENSITY' visibility='default' elf-symbol-id='abi_NECK_CONSTRAINT_DENSITY'/>
    <var-decl name='abi_NECK_CONSTRAINT_CONTENT' type-id='type-id-25' mangled-name='abi_NECK_CONSTRAINT_CONTENT' visibility='default' elf-symbol-id='abi_NECK_CONSTRAINT_CONTENT'/>
    <var-decl name='abi_NECK_CONSTRAINT_AVOID' type-id='type-id-29' mangled-name='abi_NECK_CONSTRAINT_AVOID' visibility='default' elf-symbol-id='abi_NECK_CONSTRAINT_AVOID'/>
    <var-decl name='abi_NECK_CONSTRAINT_SUM' type-id='type-id-33' mangled-name='abi_NECK_CONSTRAINT_SUM' visibility='default' elf-symbol-id='abi_NECK_CONSTRAINT_SUM'/>
    <var-decl name='abi_NECK_UNDER_ROTATION' type-id='type-id-13' mangled-name='abi_NECK_UNDER_ROTATION' visibility='default' elf-symbol-id='abi_NECK_UNDER_ROTATION'/>
    <var-decl name='abi_NECK_UNDER_REFLECTION' type-id='type-id-23' mangled-name='abi_NECK_UNDER_REFLECTION' visibility='default' elf-symbol-id='abi_NECK_UNDER_REFLECTION'/>
    <var-decl name='abi_NECK_UNDER_REVCOMP' type-id='type-id-25' mangled-name='abi_NECK_UNDER_REVCOMP' visibility='default' elf-symbol-id='abi_NECK_UNDER_REVCOMP'/>
    <var-decl name='abi_NECK_OK' type-id='type-id-13' mangled-name='abi_NECK_OK' visibility='default' elf-symbol-id='abi_NECK_OK'/>
    <var-decl name='abi_NECK_DONE' type-id='type-id-23' mangled-name='abi_NECK_DONE' visibility='default' elf-symbol-id='abi_NECK_DONE'/>
    <var-decl name='abi_NECK_PENDING' type-id='type-id-25' mangled-name='abi_NECK_PENDING' visibility='default' elf-symbol-id='abi_NECK_PENDING'/>
    <var-decl name='abi_NECK_BASIC_SIZE' type-id='type-id-7' mangled-name='abi_NECK_BASIC_SIZE' visibility='default' elf-symbol-id='abi_NECK_BASIC_SIZE'/>
    <var-decl name='abi_NECK_STATE_SIZE' type-id='type-id-15' mangled-name='abi_NECK_STATE_SIZE' visibility='default' elf-symbol-id='abi_NECK_STATE_SIZE'/>
    <var-decl name='abi_NECK_SIZE' type-id='type-id-21' mangled-name='abi_NECK_SIZE' visibility='default' elf-symbol-id='abi_NECK_SIZE'/>
    <var-decl name='abi_NECK_SAVED_SIZE' type-id='type-id-35' mangled-name='abi_NECK_SAVED_SIZE' visibility='default' elf-symbol-id='abi_NECK_SAVED_SIZE'/>
    <var-decl name='abi_NECK_RANK_SCRATCH_SIZE' type-id='type-id-27' mangled-name='abi_NECK_RANK_SCRATCH_SIZE' visibility='default' elf-symbol-id='abi_NECK_RANK_SCRATCH_SIZE'/>
    <var-decl name='abi_NECK_COVERS_SIZE' type-id='type-id-31' mangled-name='abi_NECK_COVERS_SIZE' visibility='default' elf-symbol-id='abi_NECK_COVERS_SIZE'/>
    <function-type size-in-bits='64' id='type-id-89'>
      <parameter type-id='type-id-81'/>
      <return type-id='type-id-64'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-96'>
      <return type-id='type-id-95'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-246'>
      <parameter type-id='type-id-67'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-126'>
      <parameter type-id='type-id-92'/>
      <parameter type-id='type-id-263'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-128'>
      <parameter type-id='type-id-92'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-263'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-130'>
      <parameter type-id='type-id-95'/>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-132'>
      <parameter type-id='type-id-95'/>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-83'/>
      <parameter type-id='type-id-268'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-136'>
      <parameter type-id='type-id-95'/>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-76'/>
      <parameter type-id='type-id-268'/>
      <parameter type-id='type-id-119'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-134'>
      <parameter type-id='type-id-95'/>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-119'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-112'>
      <parameter type-id='type-id-99'/>
      <parameter type-id='type-id-268'/>
      <return type-id='type-id-43'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-140'>
      <parameter type-id='type-id-101'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-138'>
      <parameter type-id='type-id-101'/>
      <parameter type-id='type-id-47'/>
      <parameter type-id='type-id-121'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-146'>
      <parameter type-id='type-id-103'/>
      <parameter type-id='type-id-67'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-148'>
      <parameter type-id='type-id-103'/>
      <parameter type-id='type-id-67'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-142'>
      <parameter type-id='type-id-103'/>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-124'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-144'>
      <parameter type-id='type-id-103'/>
      <parameter type-id='type-id-124'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-156'>
      <parameter type-id='type-id-103'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-124'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-150'>
      <parameter type-id='type-id-103'/>
      <parameter type-id='type-id-80'/>
      <parameter type-id='type-id-268'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-152'>
      <parameter type-id='type-id-103'/>
      <parameter type-id='type-id-80'/>
      <parameter type-id='type-id-268'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-154'>
      <parameter type-id='type-id-103'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-125'/>
      <parameter type-id='type-id-265'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-158'>
      <parameter type-id='type-id-107'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-264'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-113'>
      <parameter type-id='type-id-52'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-268'/>
      <return type-id='type-id-43'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-162'>
      <parameter type-id='type-id-62'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-264'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-160'>
      <parameter type-id='type-id-62'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-124'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-164'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-52'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-266'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-166'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-168'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-178'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-263'/>
      <parameter type-id='type-id-263'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-170'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-125'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-174'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-124'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-176'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-266'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-172'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-266'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-114'>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-268'/>
      <return type-id='type-id-43'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-180'>
      <parameter type-id='type-id-116'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-182'>
      <parameter type-id='type-id-116'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-184'>
      <parameter type-id='type-id-117'/>
      <parameter type-id='type-id-109'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-186'>
      <parameter type-id='type-id-117'/>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-196'>
      <parameter type-id='type-id-117'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-190'>
      <parameter type-id='type-id-117'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-188'>
      <parameter type-id='type-id-117'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-92'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-192'>
      <parameter type-id='type-id-117'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-109'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-194'>
      <parameter type-id='type-id-117'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-264'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-198'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-105'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-87'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-200'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-109'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-202'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-210'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-78'/>
      <parameter type-id='type-id-83'/>
      <parameter type-id='type-id-268'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-208'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-76'/>
      <parameter type-id='type-id-83'/>
      <parameter type-id='type-id-268'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-204'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-119'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-206'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-125'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-226'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-224'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-265'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-228'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-216'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-212'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-103'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-222'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-78'/>
      <parameter type-id='type-id-268'/>
      <parameter type-id='type-id-119'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-220'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-76'/>
      <parameter type-id='type-id-268'/>
      <parameter type-id='type-id-119'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-218'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-119'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-214'>
      <parameter type-id='type-id-118'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-230'>
      <parameter type-id='type-id-120'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-232'>
      <parameter type-id='type-id-120'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-234'>
      <parameter type-id='type-id-122'/>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-242'>
      <parameter type-id='type-id-122'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-240'>
      <parameter type-id='type-id-122'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-236'>
      <parameter type-id='type-id-122'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-52'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-238'>
      <parameter type-id='type-id-122'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-244'>
      <parameter type-id='type-id-123'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-258'>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-51'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-260'>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-250'>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-52'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-263'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-252'>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-56'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-115'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-254'>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-263'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-248'>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-264'/>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-256'>
      <parameter type-id='type-id-51'/>
      <parameter type-id='type-id-266'/>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-125'/>
      <parameter type-id='type-id-125'/>
      <return type-id='type-id-81'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-262'>
      <parameter type-id='type-id-268'/>
      <return type-id='type-id-51'/>
    </function-type>
  </abi-instr>
</abi-corpus>
