// The words of Pfhortran's mnemonics, each at its number. Misspellings are the language's own.

import { words } from '../name-lists.js';

export const ITEMS = words(`
  fist magnum magnum_magazine plasma_pistol plasma_magazine assault_rifle assault_rifle_magazine
  assault_grenade_magazine missile_launcher missile_launcher_magazine invisibility_powerup invincibility_powerup
  infravision_powerup alien_weapon alien_weapon_magazine flamethrower flamethrower_canister extravision_powerup
  oxygen_powerup energy_powerup double_energy_powerup triple_energy_powerup shotgun shotgun_magazine spht_door_key
  uplink_chip light_blue_ball red_ball violet_ball yellow_ball brown_ball orange_ball blue_ball green_ball smg
  smg_ammo
`);

export const MONSTERS = words(`
  player minor_tick major_tick kamikaze_tick minor_compiler major_compiler minor_invisible_compiler
  major_invisible_compiler minor_fighter major_fighter minor_projectile_fighter major_projectile_fighter green_bob
  blue_bob security_bob explodabob minor_drone major_drone big_minor_drone big_major_drone possessed_drone
  minor_cyborg major_cyborg minor_flame_cyborg major_flame_cyborg minor_enforcer major_enforcer minor_hunter
  major_hunter minor_trooper major_trooper mega_cyborg mega_hunter sewage_yeti water_yeti lava_yeti minor_defender
  major_defender minor_juggernaut major_juggernaut tiny_pfhor tiny_bob tiny_yeti green_vacbob blue_vacbob
  security_vacbob explodavacbob
`);

export const DAMAGE_TYPES = words(`
  explosion staff projectile absorbed flame claws alien_weapon hulk_slap compiler fusion hunter fists teleporter
  defender yeti_claws yeti_projectile crushing lava suffocation goo energy_drain oxygen_drain drone shotgun
`);

/** By bit: a class is worth 2 to the power of its place. */
export const MONSTER_CLASSES = words(`
  player bob madd possessed_drone defender fighter trooper hunter enforcer juggernaut drone compiler cyborg explodabob
  tick yeti
`);

export const MONSTER_ACTIONS = words(`
  stationary waiting_to_attack_again moving attacking_close attacking_far being_hit dying_hard dying_soft
  dying_flaming teleporting teleporting_in teleporting_out
`);

export const MONSTER_MODES = words(`
  locked losing_lock lost_lock unlocked running
`);

export const FADES = words(`
  start_cinematic_fade_in cinematic_fade_in long_cinematic_fade_in cinematic_fade_out end_cinematic_fade_out red
  big_red bonus bright long_bright yellow big_yellow purple cyan white big_white orange long_orange green long_green
  static negative big_negative flicker_negative dodge_purple burn_cyan dodge_yellow burn_green tint_green tint_blue
  tint_orange tint_gross tint_jjaro
`);

export const PROJECTILES = words(`
  rocket grenade pistol_bullet rifle_bullet shotgun_bullet staff staff_bolt flamethrower_burst compiler_bolt_minor
  compiler_bolt_major alien_weapon fusion_bolt_minor fusion_bolt_major hunter fist armageddon_sphere
  armageddon_electricity juggernaut_rocket trooper_bullet trooper_grenade minor_defender major_defender
  juggernaut_missile minor_energy_drain major_energy_drain oxygen_drain minor_hummer major_hummer durandal_hummer
  minor_cyborg_ball major_cyborg_ball ball minor_fusion_dispersal major_fusion_dispersal overloaded_fusion_dispersal
  yeti sewage_yeti lava_yeti smg_bullet
`);

export const POWERUPS = words(`
  invisibility invincibility infravision extravision
`);

export const PLAYER_CONTROLS = words(`
  moving_forward moving_backward sidestepping_left sidestepping_right turning_left turning_right looking_up
  looking_down action_trigger_state left_trigger_state right_trigger_state start_queue stop_queue reset_queue
`);

export const SOUNDS = words(`
  startup teleport_in teleport_out crushed nuclear_hard_death absorbed breathing oxygen_warning suffocation
  energy_refuel oxygen_refuel cant_toggle_switch switch_on switch_off puzzle_switch chip_insertion pattern_buffer
  destroy_control_panel adjust_volume got_powerup get_item bullet_ricochet metallic_ricochet empty_gun
  spht_door_opening spht_door_closing spht_door_obstructed spht_platform_starting spht_platform_stopping owl
  smg_firing smg_reloading heavy_spht_platform_starting heavy_spht_platform_stopping fist_hitting pistol_firing
  pistol_reloading assault_rifle_firing grenade_launcher_firing grenade_expolding grenade_flyby fusion_firing
  fusion_exploding fusion_flyby fusion_charging rocket_exploding rocket_flyby rocket_firing flamethrower body_falling
  body_exploding bullet_hit_flesh fighter_activate fighter_wail fighter_scream fighter_chatter fighter_attack
  fighter_projectile_hit fighter_projectile_flyby spht_attack spht_death spht_hit spht_projectile_flyby
  spht_projectile_hit cyborg_moving cyborg_attack cyborg_hit cyborg_death cyborg_projectile_bounce
  cyborg_projectile_hit cyborg_projectile_flyby drone_activate drone_start_attack drone_attack drone_dying drone_death
  drone_projectile_hit drone_projectile_flyby bob_wail bob_scream bob_hit bob_chatter assimilated_bob_chatter
  bob_trash_talk bob_apology bob_activation bob_clear bob_angry bob_secure bob_kill_the_player water sewage lava goo
  underwater wind waterfall siren fan spht_door spht_platform alien_harmonics heavy_spht_platform light_machinery
  heavy_machinery transformer sparking_transformer water_drip walking_in_water exiting_water entering_water
  small_water_splash medium_water_splash large_water_splash walking_in_lava entering_lava exiting_lava
  small_lava_splash medium_lava_splash large_lava_splash walking_in_sewage exiting_sewage entering_sewage
  small_sewage_splash medium_sewage_splash large_sewage_splash walking_in_goo exiting_goo entering_goo
  small_goo_splash medium_goo_splash large_goo_splash major_fusion_firing major_fusion_charged assault_rifle_reloading
  assault_rifle_shell_casings shotgun_firing shotgun_reloading ball_bounce you_are_it got_ball computer_login
  computer_logout computer_page heavy_shpt_door heavy_spht_door_opening heavy_spht_door_closing heavy_spht_door_open
  heavy_spht_door_closed heavy_spht_door_obstructed hunter_activate hunter_attack hunter_dying hunter_landing
  hunter_exploding hunter_projectile_hit hunter_projectile_flyby enforcer_activate enforcer_attack
  enforcer_projectile_hit enforcer_projectile_flyby flickta_melee_attack flickta_melee_hit flickta_projectile_attack
  flickta_projectile_sewage_hit flickta_projectile_sewage_flyby flickta_projectile_lava_hit
  flickta_projectile_lava_flyby flickta_dying macine_binder macine_bookpress machine_puncher electric_hum alarm
  night_wind surface_explosion underground_explosion sphtkr_attack sphtkr_projectile_hit sphtkr_projectile_flyby
  sphtkr_hit sphtkr_exploding tick_chatter tick_falling tick_flapping tick_exploding ceiling_lamp_exploding
  pfhor_platform_starting pfhor_platform_stopping pfhor_platform pfhor_door_opening pfhor_door_closing
  pfhor_door_obstructed pfhor_door pfhor_switch_off pfhor_switch_on juggernaut_firing juggernaut_warning
  juggernaut_exploding juggernaut_start_attack enforcer_exploding alien_noise_1 alien_noise_2 vacbob_wail
  vacbob_scream vacbob_hit vacbob_chatter assimilated_vacbob_chatter vacbob_trash_talk vacbob_apology
  vacbob_activation vacbob_clear vacbob_angry vacbob_secure vacbob_kill_the_player
`);
